import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findPackageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'out', 'wasm')) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

/** The same from the sources, from the bundles, and inside the packaged app's archive. */
export const packageRoot = findPackageRoot();

/** Workers and WebAssembly lie beside the app's archive, not in it. */
const unpackedRoot = packageRoot.replace(/app\.asar$/, 'app.asar.unpacked');

export const kernelsPath = join(unpackedRoot, 'out', 'wasm', 'kernels.wasm');
export const rendererFolder = join(packageRoot, 'out', 'renderer');

/** A command of `cli/bin/`, or a worker of `engine/workers/`, by its file's name. */
export const scriptPath = (name: string): string => join(unpackedRoot, 'out', 'node', `${name}.mjs`);
