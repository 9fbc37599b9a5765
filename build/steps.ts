import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import type { BuildOptions } from 'esbuild';
import { thirdPartyLicences } from './third-party-licences.ts';

export interface BuildStep {
  name: string;
  inputs: string[];
  output: string;
  run(): Promise<void> | void;
}

const ASSEMBLY = 'src-core/kernels/assembly';
const WORKERS = 'src-core/engine/workers';
const COMMANDS = ['shearstrip', 'mctshift'];

/** Each of these is bundled whole, since one file loads much faster than many shared chunks. */
const STARTED_OFTEN = /(filters|mctshift|job-worker)\.ts$/;

const sourcesIn = (folder: string) =>
  readdirSync(folder).flatMap((name) => (name.endsWith('.ts') ? `${folder}/${name}` : []));

const runTool = (script: string, args: string[]) => {
  execFileSync(process.execPath, [`node_modules/${script}`, ...args], { stdio: 'inherit' });
};

async function bundleForNode(options: BuildOptions): Promise<void> {
  const { build } = await import('esbuild');
  await build({
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    format: 'esm',
    outExtension: { '.js': '.mjs' },
    external: ['electron', 'better-sqlite3', 'better-sqlite3-node20'],
    // Bundled CommonJS libraries call require() for Node's own modules.
    banner: { js: "import{createRequire as __req}from'node:module';const require=__req(import.meta.url);" },
    // Less to read at each start. Names are kept, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    logLevel: 'warning',
    ...options,
  });
}

export const STEPS: BuildStep[] = [
  {
    name: 'wasm',
    inputs: [ASSEMBLY],
    output: 'out/wasm',
    run() {
      // Memory is shared so that typed-array views stay valid when it grows.
      runTool('assemblyscript/bin/asc.js', [
        ...sourcesIn(ASSEMBLY),
        ...['--outFile', 'out/wasm/kernels.wasm', '-O3', '--noAssert', '--runtime', 'stub', '--use', 'abort='],
        ...['--enable', 'simd,threads', '--importMemory', '--sharedMemory'],
        ...['--initialMemory', '1', '--maximumMemory', '32768'],
      ]);
    },
  },
  {
    name: 'node',
    inputs: ['src-core'],
    output: 'out/node',
    async run() {
      const entries = ['src-core/index.ts', ...sourcesIn('src-core/cli/bin'), ...sourcesIn(WORKERS)];
      const bundleEntries = (chosen: string[], options?: BuildOptions) =>
        bundleForNode({ entryPoints: chosen, entryNames: '[name]', outdir: 'out/node', ...options });
      await bundleEntries(entries.filter((entry) => STARTED_OFTEN.test(entry)));
      // Any other command then loads its own code and nothing else.
      await bundleEntries(
        entries.filter((entry) => !STARTED_OFTEN.test(entry)),
        { splitting: true, chunkNames: 'chunks/[name]-[hash]' },
      );
      for (const name of COMMANDS) chmodSync(`out/node/${name}.mjs`, 0o755);
    },
  },
  {
    name: 'electron',
    inputs: ['src-core', 'electron'],
    output: 'out/electron',
    async run() {
      await bundleForNode({ entryPoints: ['electron/main.ts'], outdir: 'out/electron' });
      // A sandboxed preload must be one CommonJS file.
      await bundleForNode({
        entryPoints: ['electron/preload.ts'],
        outdir: 'out/electron',
        format: 'cjs',
        outExtension: { '.js': '.cjs' },
        banner: {},
      });
    },
  },
  {
    name: 'renderer',
    inputs: ['renderer', 'src-core', 'docs', 'resources', 'vite.config.ts'],
    output: 'out/renderer',
    run: () => runTool('vite/bin/vite.js', ['build', '--logLevel', 'warn']),
  },
  {
    name: 'licences',
    inputs: ['build/third-party-licences.ts'],
    output: 'out/third-party-licences.txt',
    run: () => writeFileSync('out/third-party-licences.txt', thirdPartyLicences()),
  },
  {
    name: 'types',
    inputs: ['src-core', 'build/tsconfig.types.json'],
    output: 'out/types',
    run: () => runTool('typescript/bin/tsc', ['-p', 'build/tsconfig.types.json', '--noCheck']),
  },
];
