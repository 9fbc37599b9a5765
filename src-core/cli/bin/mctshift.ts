#!/usr/bin/env node
import { run } from '../commands/mctshift.ts';
import { runProgram } from '../terminal.ts';

await runProgram(() => run(process.argv.slice(2)));
