// Runs each build step whose inputs changed. Usage: node build/bootstrap.mjs [STEP…]
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { STEPS, type BuildStep } from './steps.ts';

const STAMPS = 'out/.stamps';
const INPUTS_OF_EVERY_STEP = ['package.json', 'package-lock.json', 'tsconfig.base.json', 'build/steps.ts'];

function filesUnder(path: string): string[] {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/** By content, because a checkout or a copy changes every file's time. */
function fingerprint(step: BuildStep): string {
  const hash = createHash('sha256');
  for (const file of [...INPUTS_OF_EVERY_STEP, ...step.inputs].flatMap(filesUnder)) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !STEPS.some((step) => step.name === name));
if (unknown) throw new Error(`No build step "${unknown}". Choose from ${STEPS.map((step) => step.name).join(', ')}.`);

mkdirSync(STAMPS, { recursive: true });
for (const step of STEPS) {
  if (wanted.length > 0 && !wanted.includes(step.name)) continue;
  const stamp = join(STAMPS, step.name);
  const current = fingerprint(step);
  if (existsSync(step.output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === current) continue;
  console.error(`Building ${step.output}`);
  rmSync(stamp, { force: true });
  rmSync(step.output, { recursive: true, force: true });
  await step.run();
  writeFileSync(stamp, current);
}
