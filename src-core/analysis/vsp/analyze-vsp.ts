import type { AnalysisOptions, AnalysisProgress, AnalysisResult, AnalysisWarning } from '../../model/analysis.ts';
import type { Point } from '../../model/curve.ts';
import { ShearstripError } from '../../model/errors.ts';
import type { Survey } from '../../model/survey.ts';
import { counted, tidyNumber } from '../../model/wording.ts';
import { fitAndTestFaults } from '../faults/vsp-faults.ts';
import { testGain } from '../faults/vsp-gain.ts';
import { gateOf } from '../measurement/window.ts';
import { describeLayers } from './describe-layers.ts';
import { chooseWindow } from './direct-window.ts';
import { envelopesOf } from './envelopes.ts';
import { overridePicks, pickFirstArrivals } from './first-arrivals.ts';
import { formLayers, type Layering } from './layering.ts';
import { levelSpectra, weightOf, type Level } from './level-spectra.ts';
import type { Observations } from './normal-equations.ts';
import { pulsesOf } from './pulses.ts';
import { searchSegments } from './search.ts';

const DEFAULT_MAX_DELAY_MS = 60;
const DEFAULT_MOST_SEGMENTS = 12;
/** A level whose weights add up to less than this says next to nothing; noise alone can come near it. */
const LEAST_LEVEL_WEIGHT = 30;
const POOR_FIT = { persistence: 0.5, missMs: 0.3, perParameter: 8 };

function checkLevels(depthsM: readonly number[]): void {
  if (depthsM[0] < depthsM[depthsM.length - 1]) return;
  throw new ShearstripError(
    'no-depths',
    `The levels that can be measured are all at one depth, ${tidyNumber(depthsM[0])} m.`,
    'Depth is read as minus gelev: name the header word that holds it with --depth-word, or use --reflection for a line.',
  );
}

/** In rising order, each layer with a level in it. */
function checkedBottoms(bottomsM: readonly number[], depthsM: readonly number[]): number[] {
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
      `No level lies ${place}; the levels run from ${tidyNumber(depthsM[0])} to ${tidyNumber(depthsM[depthsM.length - 1])} m.`,
      'Give only the boundaries between layers: the last layer ends at the deepest level.',
      { parameter: 'bottom' },
    );
  });
  return sorted;
}

function checkWindow(windowMs: number | undefined, periodS: number, { sampleCount, intervalS }: Survey): void {
  const [leastMs, mostMs] = [Math.ceil(1000 * periodS), Math.floor(1000 * sampleCount * intervalS)];
  if (windowMs === undefined || (windowMs >= leastMs && windowMs <= mostMs)) return;
  throw new ShearstripError(
    'bad-window',
    `A window of ${windowMs} ms does not suit these data.`,
    `Give from ${leastMs} ms (the dominant period) to ${mostMs} ms (the trace), or leave it to be chosen.`,
    { parameter: 'window' },
  );
}

function doubts({ scatter }: Layering, weakCount: number, levelCount: number): AnalysisWarning[] {
  const warnings: AnalysisWarning[] = [];
  if (weakCount > levelCount / 10) {
    warnings.push({
      code: 'weak-signal',
      message: `The direct wave does not stand above the noise on ${counted(weakCount, 'level')} of ${levelCount}. Check the first-arrival picks.`,
    });
  }
  const isSystematic = scatter.persistence > POOR_FIT.persistence || scatter.perParameter > POOR_FIT.perParameter;
  if (isSystematic && scatter.missMs > POOR_FIT.missMs) {
    warnings.push({
      code: 'poor-fit',
      message:
        `The levels miss the layers by ${scatter.missMs.toFixed(1)} ms rms, in a way that noise does not explain, and the errors are widened to match. ` +
        'Look for a missing boundary, an uncorrected fault, or 12 and 21 exchanged.',
    });
  }
  return warnings;
}

const silenced = (level: Level): Level => ({ ...level, bins: level.bins.map((bin) => ({ ...bin, weight: 0 })) });

/** One pick for each depth. */
function pickTable(depthsM: readonly number[], picksS: readonly number[]): Point[] {
  return depthsM.flatMap((depthM, level): Point[] =>
    depthM === depthsM[level - 1] ? [] : [[depthM, 1000 * picksS[level]]],
  );
}

/** Finds and measures the layers of a zero-offset VSP. The stations must be those that `usableStations` leaves. */
export function analyzeVsp(
  survey: Survey,
  options: Omit<AnalysisOptions, 'mode'> = {},
  progress: AnalysisProgress = {},
): AnalysisResult {
  const { stations, intervalS } = survey;
  const { maxDelayMs = DEFAULT_MAX_DELAY_MS, maxLayers } = options;
  const report = (fraction: number, activity: string) => {
    progress.checkCancelled?.();
    progress.onProgress?.(fraction, activity);
  };
  const depthsM = stations.map((station) => station.position);
  checkLevels(depthsM);
  const givenM = options.bottomsM && checkedBottoms(options.bottomsM, depthsM);

  report(0, 'Picking the direct wave');
  const envelopes = envelopesOf(survey);
  checkWindow(options.windowMs, envelopes.periodS, survey);
  const picksS = overridePicks(pickFirstArrivals(envelopes, depthsM), depthsM, options.firstArrivals);
  const window = chooseWindow(envelopes, picksS, options.windowMs);
  const levels = levelSpectra(survey, picksS, window, envelopes.periodS);
  const gates = stations.map((station, level) => {
    const [fromMs, toMs] = [1000 * (picksS[level] - window.beforeS), 1000 * (picksS[level] + window.afterS)];
    return gateOf(station, { kind: 'fixed', fromMs, toMs }, intervalS);
  });

  const mostSegments = Math.max(DEFAULT_MOST_SEGMENTS, (maxLayers ?? 0) + 2) + (givenM?.length ?? 0);
  let done = 0.2;
  const onStep = (fraction: number) => report((done = Math.max(done, 0.2 + 0.65 * fraction)), 'Finding layers');
  const search = (seen: Observations) =>
    searchSegments(seen, { pinnedM: givenM ?? [], maxDelayMs, mostSegments, onStep });
  const weakCount = levels.filter((level) => weightOf(level) < LEAST_LEVEL_WEIGHT).length;
  const hasSignal = weakCount < 0.8 * levels.length;
  const observations = { levels: hasSignal ? levels : levels.map(silenced), freeGeophones: false };
  const { fit, faults } = fitAndTestFaults(observations.levels, search, maxDelayMs);

  report(0.9, 'Measuring each level');
  const layering = formLayers(fit, observations, givenM, maxLayers);
  const arrivals = pulsesOf(layering.segments, observations).map(({ lagMs }, level) => ({
    depthM: depthsM[level],
    gate: gates[level],
    meanTimeMs: 1000 * picksS[level] + lagMs,
  }));
  return {
    mode: 'vsp',
    layers: describeLayers(layering, arrivals, intervalS, maxDelayMs),
    warnings: [...testGain(levels), ...faults, ...doubts(layering, weakCount, levels.length)],
    windowMs: 1000 * (window.beforeS + window.afterS),
    stationsUsed: stations.length,
    stationsRejected: 0,
    firstArrivals: pickTable(depthsM, picksS),
  };
}
