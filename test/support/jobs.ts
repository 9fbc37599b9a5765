import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { resolveInput } from '../../src-core/engine/traces/input-paths.ts';
import { withPipeline } from '../../src-core/engine/executor/pipeline.ts';
import { runRecipe } from '../../src-core/engine/executor/run-recipe.ts';
import { borrowWorkspace, returnWorkspace } from '../../src-core/engine/executor/workspaces.ts';
import { createRecipe } from '../../src-core/model/recipe.ts';
import { batchesOf } from '../../src-core/model/traces.ts';
import { FOUR } from './hand-made-files.ts';

export function testWorkspace() {
  const workspace = borrowWorkspace();
  onTestFinished(() => returnWorkspace(workspace));
  return workspace;
}

/** Runs `{ operator: parameters }` steps in this process, from a file or root in `folder` to another. */
export function runSteps(folder, from, to, steps = [], { input = {}, output = {}, ...options } = {}) {
  const spec = { ...resolveInput(join(folder, from)), ...input };
  const files =
    spec.files.length === 4 || spec.packing ? FOUR.map((c) => join(folder, `${to}.${c}`)) : [join(folder, to)];
  return runRecipe(createRecipe(spec, asSteps(steps), { files, ...output }), options);
}

export const asSteps = (steps) =>
  steps.flatMap((step) => Object.entries(step).map(([operator, parameters]) => ({ operator, parameters })));

/** Samples by station and component, computed in memory. */
export function readStations(input, steps = [], range = {}, options = {}) {
  const copy = ({ blocks, count }) =>
    Array.from({ length: count }, (_, trace) => blocks.map((block) => Array.from(block.samples(trace))));
  return withPipeline(
    input,
    asSteps(steps),
    ({ source }) => Array.from(batchesOf(source, range), copy).flat(),
    options,
  );
}

export const filesIn = (folder) => readdirSync(folder).sort();
export const messagesOf = ({ notices }) => notices.map(({ message }) => message).join('\n');
