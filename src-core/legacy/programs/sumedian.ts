import { viewOf } from '../../model/bytes.ts';
import type { Point } from '../../model/curve.ts';
import { ShearstripError, usageError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import { warning } from '../../model/notice.ts';
import { counted } from '../../model/wording.ts';
import type { ArgumentHost, Arguments } from '../arguments.ts';
import type { OldProgram } from '../program.ts';
import { pairUp, timeCurve, toMs } from './curves.ts';

const DEFAULT_MIX = [0.6, 1, 1, 1, 0.6];

/** Whole numbers and short fractions, with their bytes reversed, come out far below any real position or time. */
const LEAST_REAL_VALUE = 1e-30;

/** Digits and separators and nothing else. One float alone can look like that by chance. */
const isTypedList = (bytes: Uint8Array): boolean =>
  bytes.length > 4 && /^[\d\s,.eE+-]+$/.test(new TextDecoder().decode(bytes)) && bytes.some((byte) => byte <= 0x2c);

function readFloats(file: string, count: number, host: ArgumentHost): number[] {
  const bytes = host.readFile(file);
  const refuse = (problem: string) =>
    new ShearstripError('bad-curve-file', problem, 'It must hold nshift 32-bit floats, little-endian.', { file });
  if (isTypedList(bytes)) throw refuse("The file is text, which Seismic Unix's a2b converts.");
  if (bytes.length < 4 * count) {
    throw refuse(`The file holds ${counted(Math.floor(bytes.length / 4), 'value')}, and nshift is ${count}.`);
  }
  const view = viewOf(bytes);
  const values = Array.from({ length: count }, (_, index) => view.getFloat32(4 * index, true));
  if (!values.every(Number.isFinite)) throw refuse('The file holds a value that is not a number.');
  const tiny = values.find((value) => value !== 0 && Math.abs(value) < LEAST_REAL_VALUE);
  if (tiny !== undefined) {
    throw refuse(`The file holds ${tiny.toPrecision(2)}, so it is probably big-endian, or holds integers.`);
  }
  return values;
}

function moveoutCurve(args: Arguments, host: ArgumentHost): Point[] {
  const files = ['xfile', 'tfile'].filter((name) => args.has(name));
  if (files.length === 2 || (files.length === 1 && !args.has('xshift'))) {
    const paths = [args.required('xfile'), args.required('tfile')];
    const count = args.integer('nshift', 1);
    if (count === undefined || count > LIMITS.tableRows) {
      throw usageError(
        'The number of values to read is needed.',
        `Give nshift= from 1 to ${LIMITS.tableRows}.`,
        'nshift',
      );
    }
    const [positions, times] = paths.map((path) => readFloats(path, count, host));
    return pairUp(positions, times.map(toMs), ['xfile', 'tfile']);
  }
  if (files.length === 1) {
    host.notify(warning('curve-file-ignored', `${files[0]} is ignored: it takes both xfile and tfile.`));
  }
  return timeCurve(args, 'xshift', 'tshift');
}

function checkWidth(width: number, parameter: string): void {
  if (width <= LIMITS.windowTraces) return;
  throw usageError(`A window of ${width} traces is too wide.`, `Use ${LIMITS.windowTraces} at most.`, parameter);
}

function windowParameters(args: Arguments, { notify }: ArgumentHost) {
  if (args.integer('median')) {
    const asked = args.integer('nmed', 1) ?? 5;
    const width = asked % 2 === 1 ? asked : asked + 1;
    checkWidth(width, 'nmed');
    if (width !== asked) notify(warning('even-width', `nmed=${asked} is even, so ${width} is used.`));
    return { width };
  }
  if (args.has('nmed')) notify(warning('width-ignored', 'nmed is ignored without median=1: the traces are mixed.'));
  const weights = args.has('mix') ? args.numbers('mix') : DEFAULT_MIX;
  checkWidth(weights.length, 'mix');
  // The old list starts at the latest trace.
  return { mix: weights.toReversed(), divideByCount: true, ...(weights.length % 2 === 0 && { trailing: true }) };
}

export const sumedian: OldProgram = {
  name: 'sumedian',
  suite: 'Seismic Unix',
  example: 'sumedian xshift=1,24 tshift=0.012,0.132 median=1 <in.su >out.su',
  parameters: {
    'xshift=': 'Values of the header word `key`, rising or falling.',
    'tshift=': 'The time at each of them, in seconds.',
    'xfile=': 'In place of xshift, a file of 32-bit floats.',
    'tfile=': 'In place of tshift, likewise.',
    'nshift=': 'How many values to read from those two files.',
    'key=tracl': 'The header word that the curve runs along.',
    'mix=.6,1,1,1,.6': 'Weights, from the latest trace to the earliest, divided by their number.',
    'median=0': '1 takes the median in place of the mix.',
    'nmed=5': 'Traces in the median; an even number is raised by 1.',
    'sign=-1': '-1 follows the curve; 1 follows its mirror image, as for upgoing waves in a VSP.',
    'subtract=1': '1 gives the input minus the estimate; 0 gives the estimate.',
    'tmpdir=': 'Accepted and not needed: no scratch file is written.',
  },
  notes:
    'Shifts are whole samples, and the whole input is one panel, mirrored at its edges. The default weights leave ' +
    '16 % of a perfectly aligned event. An even number of weights gives a trailing window, as it did up to 2003.',
  translate(args, host) {
    const sign = args.integer('sign') ?? -1;
    if (Math.abs(sign) !== 1) throw usageError(`The sign cannot be ${sign}.`, 'Give -1 or 1.', 'sign');
    const parameters = {
      ...(args.integer('subtract') === 0 ? { keep: true } : { subtract: true }),
      ...windowParameters(args, host),
      curve: moveoutCurve(args, host),
      key: args.text('key') ?? 'tracl',
      ...(sign === 1 && { mirror: true }),
      onePanel: true,
      includeDead: true,
      wholeSamples: true,
    };
    return { kind: 'step', step: { operator: 'median', parameters } };
  },
};
