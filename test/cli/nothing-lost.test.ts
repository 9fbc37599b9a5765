// Jobs that are killed, starved of disk or robbed of their input, for real. A job is caught in mid-run by giving it
// one component through a named pipe, which holds it until the test lets it go on.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, renameSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { builtCommand, shearstrip, succeed, temporaryFolder } from '../support/commands.ts';
import { FOUR, parseSegy, ricker, writeSet } from '../support/hand-made-files.ts';
import { filesIn, runSteps } from '../support/jobs.ts';

const TRACES = 40;
const ROTATE = ['rotate', 'in', '-o', 'out', '--angle', '30', '--force'];
const program = `'${process.execPath}' '${builtCommand('shearstrip')}'`;
const named = (root) => FOUR.map((component) => `${root}.${component}`);
const temporaryFiles = (cwd) => filesIn(cwd).filter((name) => name.startsWith('.shearstrip'));
const outputsIn = (cwd) => named('out').map((name) => readFileSync(join(cwd, name), 'latin1'));
const EARLIER = Array(4).fill('earlier');

function folderWithEarlierOutputs() {
  const cwd = temporaryFolder();
  writeSet(join(cwd, 'in'), () => Array(TRACES).fill({ samples: ricker(100, 1000) }));
  for (const name of named('out')) writeFileSync(join(cwd, name), 'earlier');
  return cwd;
}

async function startHeldJob(cwd) {
  const bytes = readFileSync(join(cwd, 'in.11'));
  renameSync(join(cwd, 'in.11'), join(cwd, 'kept'));
  succeed(spawnSync('mkfifo', ['in.11'], { cwd }));
  const job = spawn(process.execPath, [builtCommand('shearstrip'), ...ROTATE], { cwd });
  const ended = Promise.all([once(job, 'close'), job.stderr.toArray()]).then(([[status], chunks]) => ({
    status,
    stderr: chunks.join(''),
  }));
  const pipe = await open(join(cwd, 'in.11'), 'w');
  onTestFinished(() => (job.kill('SIGKILL'), pipe.close()));
  renameSync(join(cwd, 'kept'), join(cwd, 'in.11'));
  await pipe.writeFile(bytes.subarray(0, 30000));
  await vi.waitUntil(() => temporaryFiles(cwd).length === 4, { timeout: 120_000 });
  async function finish() {
    // A job that has failed has stopped reading.
    await pipe.writeFile(bytes.subarray(30000)).catch(() => undefined);
    await pipe.close();
    return ended;
  }
  return { job, ended, finish };
}

/** Loaded into the job, this sends it a signal just before its `count`th call of a file-system function. */
function signalAtCall(signal, name, count) {
  const script = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    const real = fs.${name}; let calls = 0;
    fs.${name} = (...args) => { if (++calls === ${count}) process.kill(process.pid, '${signal}'); return real(...args); };
    syncBuiltinESMExports();`;
  return ['--import', `data:text/javascript,${encodeURIComponent(script)}`];
}

const runSignalled = (cwd, ...when) =>
  spawnSync(process.execPath, [...signalAtCall(...when), builtCommand('shearstrip'), ...ROTATE], {
    cwd,
    encoding: 'utf8',
  });
const nextJobIn = async (cwd) => (await runSteps(cwd, 'in', 'next')).notices.map(({ code }) => code);

describe('a job that is killed', () => {
  it.each([
    ['writevSync', 6],
    ['fsyncSync', 3],
    ['writeFileSync', 1],
  ])('at %s %i leaves earlier outputs whole, and the next run clears up', async (name, count) => {
    const cwd = folderWithEarlierOutputs();
    expect(runSignalled(cwd, 'SIGKILL', name, count).signal).toBe('SIGKILL');
    expect([outputsIn(cwd), temporaryFiles(cwd).length]).toEqual([EARLIER, 4]);
    expect(await nextJobIn(cwd)).toEqual(['leftovers-removed']);
    expect([outputsIn(cwd), temporaryFiles(cwd)]).toEqual([EARLIER, []]);
  });

  it('between its renames has no short file, and the next run completes the set', async () => {
    const cwd = folderWithEarlierOutputs();
    expect(runSignalled(cwd, 'SIGKILL', 'renameSync', 3).signal).toBe('SIGKILL');
    expect(outputsIn(cwd).map(({ length }) => length)).toEqual([7, 7, 173200, 173200]);
    expect(await nextJobIn(cwd)).toEqual(['job-completed']);
    expect([named('out').map((name) => parseSegy(join(cwd, name)).length), temporaryFiles(cwd)]).toEqual([
      Array(4).fill(TRACES),
      [],
    ]);
  });

  it('by Ctrl-C clears up at once', () => {
    const cwd = folderWithEarlierOutputs();
    expect(runSignalled(cwd, 'SIGINT', 'writevSync', 6)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/cancelled/),
    });
    expect([outputsIn(cwd), temporaryFiles(cwd)]).toEqual([EARLIER, []]);
  });
});

describe('a job in mid-run', () => {
  it('keeps its temporary files while another job clears the folder', async () => {
    const cwd = folderWithEarlierOutputs();
    const held = await startHeldJob(cwd);
    expect(await nextJobIn(cwd)).toEqual([]);
    expect((await held.finish()).status).toBe(0);
  });

  it('finishes whole when an input is removed, and says so', async () => {
    const cwd = folderWithEarlierOutputs();
    const held = await startHeldJob(cwd);
    rmSync(join(cwd, 'in.22'));
    expect(await held.finish()).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/in.22 was removed while the job ran/),
    });
    expect(parseSegy(join(cwd, 'out.22'))).toHaveLength(TRACES);
  });

  it.each([
    ['cut short', (path) => truncateSync(path, 100_000), /in.22, trace 23: The file became shorter/],
    [
      'rewritten',
      (path) => writeFileSync(path, 'C', { flag: 'r+' }),
      /in.22: The file changed while it was being read/,
    ],
  ])('fails cleanly when an input is %s', async (_, damage, message) => {
    const cwd = folderWithEarlierOutputs();
    const held = await startHeldJob(cwd);
    damage(join(cwd, 'in.22'));
    expect(await held.finish()).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
    expect([outputsIn(cwd), temporaryFiles(cwd)]).toEqual([EARLIER, []]);
  });
});

describe('a job that runs out of room', () => {
  const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'none', '/tmp']).status === 0;

  it.skipIf(!canMount)('on a full disk leaves earlier outputs whole, and nothing else', () => {
    const cwd = folderWithEarlierOutputs();
    mkdirSync(join(cwd, 'small'));
    const script = `mount -t tmpfs -o size=300k none small && cp out.* small
      ${program} rotate in -o small/out --angle 30 --force --threads 2; echo $? $(ls -A small) $(cat small/*)`;
    const { stdout, stderr } = spawnSync('unshare', ['-rm', 'sh', '-c', script], { cwd, encoding: 'utf8' });
    expect(stderr).toMatch(/^shearstrip: error: small\/out.\d\d: The disk or quota is full[^\n]*\n$/);
    expect(stdout).toBe(`1 ${named('out').join(' ')} ${EARLIER.join('')}\n`);
  });

  it('under a file size limit does the same', () => {
    const cwd = folderWithEarlierOutputs();
    const result = spawnSync('bash', ['-c', `ulimit -f 100; ${program} ${ROTATE.join(' ')}`], {
      cwd,
      encoding: 'utf8',
    });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/larger than the system allows/) });
    expect([outputsIn(cwd), temporaryFiles(cwd)]).toEqual([EARLIER, []]);
  });

  it.skipIf(process.platform !== 'linux')('on a full device says so', () => {
    const result = shearstrip(['convert', 'in.11', '/dev/full'], { cwd: folderWithEarlierOutputs() });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/disk or quota is full/) });
  });
});

it('says so when its reader closes the pipe early', () => {
  const line = `set -o pipefail; ${program} convert in.11 - | head -c 10 >/dev/null`;
  const result = spawnSync('bash', ['-c', line], { cwd: folderWithEarlierOutputs(), encoding: 'utf8' });
  expect(result).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^shearstrip: error: standard output: .*closed the pipe early[^\n]*\n$/),
  });
});
