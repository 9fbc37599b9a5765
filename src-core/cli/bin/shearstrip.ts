#!/usr/bin/env node
import { runCommand } from '../dispatch.ts';
import { runProgram } from '../terminal.ts';

await runProgram(() => runCommand(process.argv.slice(2)));
