// The old pipe filters, as one bundle of their own: a pipeline starts several at once, and shared chunks load slowly.
import * as z from 'zod';
import { oldProgramCommand } from '../commands/old-program.ts';
import { runProgram } from '../terminal.ts';

// One set of parameters is checked, so compiling a parser for it would cost more than it saves.
z.config({ jitless: true });

const [name, ...args] = process.argv.slice(2);
await runProgram(() => oldProgramCommand(name).run(args));
