// Finds and runs Electron without importing its package, which would start a download with no time limit.
import { spawn, type ChildProcess } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { packageRoot } from '../../engine/locations.ts';
import { printToStandardError } from '../terminal.ts';

const DOWNLOAD_LIMIT_S = 180;
/** A failure this soon means that Electron cannot run here, not that the user's session went wrong. */
const START_UP_S = 20;

export interface Machine {
  env: NodeJS.ProcessEnv;
  platform: NodeJS.Platform;
  isRoot: boolean;
  /** Where Shearstrip is installed. */
  packageRoot: string;
  /** The running program, if this is the command line of an installed desktop app. */
  installedApp?: string;
  downloadLimitS: number;
}

export const thisMachine = (): Machine => ({
  env: process.env,
  platform: process.platform,
  isRoot: process.getuid?.() === 0,
  packageRoot,
  installedApp: 'electron' in process.versions ? process.execPath : undefined,
  downloadLimitS: DOWNLOAD_LIMIT_S,
});

export function hasDisplay({ env, platform }: Machine): boolean {
  if (platform === 'darwin' || platform === 'win32') return !env.SSH_CONNECTION;
  return Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

/** How a child ended, in words, or nothing if it succeeded. */
function failureOf(child: ChildProcess): Promise<string | undefined> {
  return new Promise((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.on('exit', (status, signal) => resolve(status === 0 ? undefined : (signal ?? `exit status ${status ?? 1}`)));
  });
}

function packageFolder(machine: Machine): string | undefined {
  try {
    return dirname(createRequire(join(machine.packageRoot, 'package.json')).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

function programIn(folder: string): string | undefined {
  const pointer = join(folder, 'path.txt');
  const program = existsSync(pointer) ? join(folder, 'dist', readFileSync(pointer, 'utf8')) : undefined;
  return program !== undefined && existsSync(program) ? program : undefined;
}

type Found = { program: string; args: string[] } | { reason: string };

async function findElectron(machine: Machine): Promise<Found> {
  const { env, downloadLimitS } = machine;
  if (!hasDisplay(machine)) return { reason: 'there is no display' };
  if (machine.isRoot && machine.platform === 'linux') return { reason: 'its sandbox does not run as root' };
  if (machine.installedApp) return { program: machine.installedApp, args: [] };
  const folder = packageFolder(machine);
  if (!folder) return { reason: 'Electron is not installed (install "electron@45" beside Shearstrip to get it)' };

  if (!programIn(folder)) {
    if (env.ELECTRON_SKIP_BINARY_DOWNLOAD) return { reason: 'ELECTRON_SKIP_BINARY_DOWNLOAD forbids fetching Electron' };
    printToStandardError(
      `Downloading Electron, once only. This gives up after ${downloadLimitS} s; --browser skips it.`,
    );
    const options = { env, stdio: 'ignore', timeout: downloadLimitS * 1000, killSignal: 'SIGKILL' } as const;
    const failure = await failureOf(spawn(process.execPath, [join(folder, 'install.js')], options));
    if (failure === 'SIGKILL') return { reason: `downloading Electron took more than ${downloadLimitS} s` };
  }
  const program = programIn(folder);
  if (program) return { program, args: [machine.packageRoot] };
  return { reason: 'Electron could not be downloaded ("npx install-electron" shows why)' };
}

/** Runs the desktop app to its end. `reason` completes "The desktop window cannot open, because …". */
export async function runInElectron(
  args: string[],
  machine: Machine,
): Promise<{ reason: string } | { failure?: string }> {
  const found = await findElectron(machine);
  if ('reason' in found) return found;
  const startedAt = Date.now();
  const env = { ...machine.env, ELECTRON_RUN_AS_NODE: undefined };
  const failure = await failureOf(spawn(found.program, [...found.args, ...args], { env, stdio: 'inherit' }));
  const neverStarted = failure !== undefined && Date.now() - startedAt < START_UP_S * 1000;
  return neverStarted ? { reason: `Electron did not start (${failure})` } : { failure };
}
