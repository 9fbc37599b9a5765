import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const RUNS = Number(process.env.BENCH_RUNS ?? 5);
const GNU_TIME = '/usr/bin/time';

/** The built command, ready to be put in a shell line. */
export const command = (name) =>
  `'${process.execPath}' '${fileURLToPath(new URL(`../../out/node/${name}.mjs`, import.meta.url))}'`;

/** Runs `work` in a new folder, memory-backed unless BENCH_DIR or `parent` names another place. */
export async function inScratchFolder(work, parent = existsSync('/dev/shm') ? '/dev/shm' : tmpdir()) {
  const folder = mkdtempSync(join(process.env.BENCH_DIR ?? parent, 'shearstrip-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Wall time of a shell line, and the peak memory of its largest process where GNU time is installed. */
export function timeShell(line, cwd) {
  const report = join(cwd, '.peak-memory');
  const shell = ['bash', '-o', 'pipefail', '-c', line];
  const [program, ...args] = existsSync(GNU_TIME) ? [GNU_TIME, '-f', '%M', '-o', report, ...shell] : shell;
  const started = performance.now();
  const { status, stderr } = spawnSync(program, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${line}\nfailed with status ${status}: ${stderr}`);
  return { seconds, peakMb: existsSync(report) ? Number(readFileSync(report, 'utf8')) / 1024 : NaN };
}

/**
 * Times the shell line `job` against `baseline`: a warm-up, then the median of alternating runs. `clean` removes
 * the outputs of both before each run, and `verify` must throw unless the job's last output is right.
 */
export async function compareWithBaseline({ name, cwd, job, baseline, clean, verify, target }) {
  const runs = Array.from({ length: RUNS + 1 }, () =>
    [baseline, job].map((line) => {
      timeShell(clean, cwd);
      return timeShell(line, cwd);
    }),
  ).slice(1);
  await verify();
  const [baselineSeconds, jobSeconds] = [0, 1].map((side) => median(runs.map((run) => run[side].seconds)));
  const peakMb = Math.max(...runs.map(([, run]) => run.peakMb));
  const ratio = jobSeconds / baselineSeconds;
  printResult(
    name,
    `${ratio.toFixed(2)} x (${jobSeconds.toFixed(2)} s against ${baselineSeconds.toFixed(2)} s), ${peakMb.toFixed(0)} MB`,
    target === undefined ? undefined : { text: `${target} x`, met: ratio <= target },
  );
  return { ratio, jobSeconds, baselineSeconds, peakMb };
}

export function printResult(name, figure, target) {
  const verdict = target ? `  [target ${target.text}: ${target.met ? 'met' : 'MISSED'}]` : '';
  console.log(`  ${name.padEnd(46)} ${figure}${verdict}`);
}
