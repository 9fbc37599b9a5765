#!/usr/bin/env node
import { OLD_PROGRAM_SUMMARIES } from '../../legacy/program-summaries.ts';

const args = process.argv.slice(2);
if (Object.hasOwn(OLD_PROGRAM_SUMMARIES, args[0])) {
  // By address, so that the bundler leaves it whole.
  await import(new URL('filters.mjs', import.meta.url).href);
} else {
  const [{ runCommand }, { runProgram }] = await Promise.all([import('../dispatch.ts'), import('../terminal.ts')]);
  await runProgram(() => runCommand(args));
}
