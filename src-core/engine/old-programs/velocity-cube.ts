import { missingRsfFile, openRsfArray, type RsfArray } from '../../formats/rsf/rsf-array.ts';
import { readSamples } from '../../kernels/sample-reading.ts';
import type { StepAction } from '../../legacy/program.ts';
import { viewOf } from '../../model/bytes.ts';
import { ShearstripError } from '../../model/errors.ts';
import { cellOf } from '../../model/mapped-axis.ts';
import { warning } from '../../model/notice.ts';
import { findWord } from '../../model/record-layout.ts';
import type { StreamInfo, TraceBatch } from '../../model/traces.ts';
import type { VelocityLookup } from '../../operators/processing/nmo.ts';
import { openContext, type RunHost } from './run-host.ts';

type CubeRequest = NonNullable<StepAction['velocityCube']>;

const cubeError = (file: string, problem: string, remedy: string) =>
  new ShearstripError('bad-velocity-cube', problem, remedy, { file });

function openCube(file: string, info: StreamInfo, host: RunHost): RsfArray {
  const cube = openRsfArray(file, openContext(host));
  if (!cube) throw missingRsfFile(file, 'velocities', 'Check vfile=.');
  if (cube.isPipe) throw cubeError(file, 'Velocities cannot come from a pipe.', 'Write them to a file first.');
  if (cube.rowLength !== info.sampleCount) {
    const problem = `It has n1=${cube.rowLength}, and the traces have ${info.sampleCount} samples.`;
    throw cubeError(file, problem, 'Give one velocity for each sample.');
  }
  const differs = (name: string, value: number) =>
    Math.abs((cube.header.number(name) ?? value) - value) > 1e-3 * info.intervalS;
  if (differs('o1', info.startS) || differs('d1', info.intervalS)) {
    const message = `${file}: its o1 or d1 is not that of the traces; its velocities are used sample by sample all the same.`;
    host.notify(warning('cube-sampling', message));
  }
  return cube;
}

/** Velocities by time, xline and iline. Only the function in use is in memory, and nothing is interpolated. */
export function velocityCubeLookup(
  { file, xlineWord, ilineWord }: CubeRequest,
  info: StreamInfo,
  host: RunHost,
): VelocityLookup {
  const cube = openCube(file, info, host);
  const [xline, iline] = Object.entries({ xline: xlineWord, iline: ilineWord }).map(([parameter, name], index) => {
    const { size, origin = 0, step = 1 } = cube.axes[index];
    return { size, origin, step, word: findWord(info.components[0].layout, name, parameter) };
  });
  const stored = new Uint8Array(cube.rowBytes);
  const velocities = new Float32Array(cube.rowLength);
  let loaded = { row: -1, startS: NaN };

  function indexOn(axis: typeof xline, { blocks, first }: TraceBatch, trace: number): number {
    const value = blocks[0].header(trace, axis.word);
    const index = cellOf(axis, value);
    if (index !== undefined) return index;
    const problem = `Trace ${first + trace + 1} has ${axis.word.name}=${value}, which is not on its grid of n=${axis.size} o=${axis.origin} d=${axis.step}.`;
    throw cubeError(file, problem, 'Extend or resample the cube.');
  }

  return (batch, trace, startS) => {
    const row = indexOn(xline, batch, trace) + xline.size * indexOn(iline, batch, trace);
    if (row === loaded.row && startS === loaded.startS) return undefined;
    loaded = { row, startS };
    cube.readRows(row, [stored]);
    readSamples(viewOf(stored), 0, cube.encoding.type, cube.encoding.byteOrder, velocities);
    if (velocities.every((velocity) => velocity > 0)) return velocities;
    throw cubeError(file, `Function ${row + 1} has a velocity that is not positive.`, 'Fill the gaps in the cube.');
  };
}
