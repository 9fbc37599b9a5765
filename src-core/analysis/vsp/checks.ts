// What a VSP, and what the user says about it, must satisfy before it can be analysed.
import type { Point } from '../../model/curve.ts';
import { ShearstripError } from '../../model/errors.ts';
import type { Survey } from '../../model/survey.ts';
import { tidyNumber } from '../../model/wording.ts';
import { fitLine } from '../linear-system.ts';

const LEAST_WALKAWAY_M = 100;

const spanOf = (depthsM: readonly number[]) =>
  `${tidyNumber(depthsM[0])} to ${tidyNumber(depthsM[depthsM.length - 1])} m`;

export function checkLevels(depthsM: readonly number[]): void {
  if (depthsM[0] < depthsM[depthsM.length - 1]) return;
  throw new ShearstripError(
    'no-depths',
    `The levels that can be measured are all at one depth, ${tidyNumber(depthsM[0])} m.`,
    'Depth is read as minus gelev: name the header word that holds it with --depth-word, or use --reflection for a line.',
  );
}

/** Repeats of a level are welcome, but not from sources that lie far apart: their rays are not vertical. */
export function checkOneSourcePlace({ stations }: Survey): void {
  let [first] = stations;
  stations.forEach((station) => {
    if (station.position !== first.position) first = station;
    const [{ position, offsetM = 0 }, otherM] = [station, first.offsetM ?? 0];
    if (Math.abs(offsetM - otherM) <= Math.max(LEAST_WALKAWAY_M, Math.abs(position) / 4)) return;
    throw new ShearstripError(
      'not-zero-offset',
      `The level at ${tidyNumber(position)} m was recorded at offsets of ${otherM} and ${offsetM} m, so these are walkaway, 3D or prestack data.`,
      'The analysis needs a zero-offset VSP: keep the one source place that is nearest the well.',
    );
  });
}

/** In rising order, each layer with a level in it. */
export function checkedBottoms(bottomsM: readonly number[], depthsM: readonly number[]): number[] {
  const sorted = bottomsM.toSorted((a, b) => a - b);
  [...sorted, Infinity].forEach((bottomM, index) => {
    const topM = sorted[index - 1] ?? -Infinity;
    if (depthsM.some((depthM) => depthM > topM && depthM <= bottomM)) return;
    const place =
      index === 0
        ? `at or above ${bottomM} m`
        : bottomM === Infinity
          ? `below ${topM} m`
          : `between ${topM} and ${bottomM} m`;
    throw new ShearstripError(
      'empty-layer',
      `No level lies ${place}; the levels run from ${spanOf(depthsM)}.`,
      'Give only the boundaries between layers: the last layer ends at the deepest level.',
      { parameter: 'bottom' },
    );
  });
  return sorted;
}

export function checkWindow(windowMs: number | undefined, periodS: number, { sampleCount, intervalS }: Survey): void {
  const [leastMs, mostMs] = [Math.ceil(1000 * periodS), Math.floor(1000 * sampleCount * intervalS)];
  if (windowMs === undefined || (windowMs >= leastMs && windowMs <= mostMs)) return;
  throw new ShearstripError(
    'bad-window',
    `A window of ${windowMs} ms does not suit these data.`,
    `Give from ${leastMs} ms (the dominant period) to ${mostMs} ms (the trace), or leave it to be chosen.`,
    { parameter: 'window' },
  );
}

export function checkGivenPicks(given: readonly Point[] | undefined, depthsM: readonly number[]): void {
  if (!given || depthsM.some((depthM) => depthM >= given[0][0] && depthM <= given[given.length - 1][0])) return;
  throw new ShearstripError(
    'picks-outside-data',
    `The first arrivals, from ${spanOf(given.map(([depthM]) => depthM))}, span none of the levels, which run from ${spanOf(depthsM)}.`,
    'Check that they belong to this well, and the unit of their depths.',
    { parameter: 'first-arrivals' },
  );
}

/** Depths with the wrong sign would put the layers in the wrong order. Arrivals that were flattened may pass. */
export function checkDowngoing(picksS: readonly number[], depthsM: readonly number[], periodS: number): void {
  const { valueAt, errorAt } = fitLine(depthsM, picksS);
  const gainS = valueAt(depthsM[0]) - valueAt(depthsM[depthsM.length - 1]);
  if (depthsM[0] >= 0 || gainS < 2 * periodS + 20 * errorAt(depthsM[0])) return;
  throw new ShearstripError(
    'depths-reversed',
    `The direct wave arrives earlier the deeper the level, with depths read as ${spanOf(depthsM)}.`,
    'Depth is read as minus gelev. If gelev is positive down the well, pass --depth-word +gelev; or name another word.',
  );
}
