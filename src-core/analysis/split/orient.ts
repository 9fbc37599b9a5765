import { cosineAndSine } from '../../kernels/rotate.ts';
import { turnDegrees } from '../../model/angles.ts';
import { ShearstripError } from '../../model/errors.ts';
import { type Notify, warning } from '../../model/notice.ts';
import type { Seismogram } from '../../model/split/seismogram.ts';
import type { Horizontals, RecordSource } from '../../model/split/split.ts';
import { counted } from '../../model/wording.ts';

export type Oriented<Stored extends Seismogram = Seismogram> = Stored & { azimuthDeg: number };
export type HorizontalPair<Stored extends Seismogram = Seismogram> = [Oriented<Stored>, Oriented<Stored>];

const TILT_TOLERANCE_DEG = 5;
const SQUARE_TOLERANCE_DEG = 2;
/** Components closer than this to one line cannot be separated without amplifying the noise. */
const LEAST_SEPARATION_DEG = 30;

const fileNameOf = (path: string) => path.split(/[\\/]/).at(-1) ?? path;

export function isHorizontal({ inclinationDeg, name, file }: Seismogram): boolean {
  if (inclinationDeg === null) return !/z$/i.test(name);
  const fromVerticalDeg = Math.abs(turnDegrees(0, inclinationDeg));
  if (fromVerticalDeg <= TILT_TOLERANCE_DEG) return false;
  if (fromVerticalDeg >= 90 - TILT_TOLERANCE_DEG) return true;
  throw new ShearstripError(
    'tilted-component',
    `CMPINC is ${inclinationDeg}°, so ${name} is neither horizontal (90°) nor vertical (0°).`,
    'Rotate the three components to north, east and vertical first.',
    { file },
  );
}

function withGivenAzimuths<Stored extends Seismogram>(
  seismograms: readonly Stored[],
  given: RecordSource['orientations'] = [],
): Stored[] {
  const oriented = seismograms.map((seismogram) => ({ ...seismogram }));
  for (const { component, azimuthDeg } of given) {
    const isNamed = ({ name, file }: Seismogram) =>
      [name, fileNameOf(file)].some((known) => known.toLowerCase() === component.toLowerCase());
    const named = oriented.filter(isNamed);
    if (named.length !== 1) {
      throw new ShearstripError(
        'unknown-component',
        `"${component}" names ${counted(named.length, 'component')}.`,
        `Use a file's name, or one of ${oriented.map(({ name }) => name).join(', ')}.`,
        { parameter: 'orientation' },
      );
    }
    Object.assign(named[0], { azimuthDeg, inclinationDeg: 90 });
  }
  return oriented;
}

function checkTwo(horizontals: readonly Seismogram[], all: readonly Seismogram[]): void {
  if (horizontals.length === 2) return;
  const roles = all.map((one) => `${one.name} is ${horizontals.includes(one) ? 'horizontal' : 'vertical'}`);
  throw new ShearstripError(
    'component-count',
    `Splitting needs two horizontal components, and these files have ${horizontals.length}: ${roles.join(', ')}.`,
    'Give both horizontals of one record; its vertical may come too. In SAC, CMPINC is 90 for a horizontal.',
    { file: all[0].file },
  );
}

/** The two horizontals, the one nearer to north or south first. An azimuth is never guessed from a channel's name. */
export function findHorizontals<Stored extends Seismogram>(
  seismograms: readonly Stored[],
  given: RecordSource['orientations'],
): HorizontalPair<Stored> {
  const all = withGivenAzimuths(seismograms, given);
  const horizontals = all.filter(isHorizontal);
  checkTwo(horizontals, all);
  const example = horizontals.map(({ name, azimuthDeg }) => `${name}=${azimuthDeg ?? 'DEG'}`).join(',');
  const [first, second] = horizontals.map((one) => {
    if (one.azimuthDeg !== null) return { ...one, azimuthDeg: one.azimuthDeg };
    throw new ShearstripError(
      'missing-orientation',
      `The orientation of ${one.name} is missing: its header has no azimuth (CMPAZ).`,
      `Set CMPAZ, or give the azimuths clockwise from north as ${example} (--orient on the command line).`,
      { file: one.file },
    );
  });
  const fromNorthDeg = ({ azimuthDeg }: Oriented) => Math.abs(turnDegrees(0, azimuthDeg));
  return fromNorthDeg(first) <= fromNorthDeg(second) ? [first, second] : [second, first];
}

function checkSeparation([first, second]: HorizontalPair, notify: Notify): void {
  const separationDeg = Math.abs(turnDegrees(first.azimuthDeg, second.azimuthDeg));
  const azimuths = `${first.name} points to ${first.azimuthDeg}° and ${second.name} to ${second.azimuthDeg}°`;
  if (separationDeg < LEAST_SEPARATION_DEG) {
    throw new ShearstripError(
      'parallel-components',
      `${azimuths}: these orientations do not span the horizontal plane.`,
      'Give two different components, or correct their azimuths (CMPAZ, or --orient on the command line).',
      { file: second.file },
    );
  }
  if (separationDeg < 90 - SQUARE_TOLERANCE_DEG) {
    notify(warning('skew-components', `${azimuths}, which is not a right angle. Those azimuths were used as given.`));
  }
}

/** Solves u = north cos(azimuth) + east sin(azimuth) for both components, which need not be at a right angle. */
export function toNorthAndEast(pair: HorizontalPair, notify: Notify): Horizontals {
  checkSeparation(pair, notify);
  const [first, second] = pair.map(({ samples }) => samples);
  const [[cosA, sinA], [cosB, sinB]] = pair.map(({ azimuthDeg }) => cosineAndSine(azimuthDeg));
  const determinant = cosA * sinB - sinA * cosB;
  const mix = (ofFirst: number, ofSecond: number) =>
    first.map((value, index) => (ofFirst * value + ofSecond * second[index]) / determinant);
  return { north: mix(sinB, -sinA), east: mix(-cosB, cosA) };
}
