import type {
  AnalysisOptions,
  AnalysisProgress,
  AnalysisResult,
  AnalysisWarning,
} from '../../model/analysis/analysis.ts';
import type { Point } from '../../model/curve.ts';
import type { Survey } from '../../model/survey.ts';
import { counted } from '../../model/wording.ts';
import { fitAndTestFaults } from '../faults/vsp-faults.ts';
import { testGain } from '../faults/vsp-gain.ts';
import { checkedBottoms, checkLevels, checkOneSourcePlace } from './checks.ts';
import { describeLayers } from './describe-layers.ts';
import { isolateDirectWave } from './direct-wave.ts';
import { velocityGradient } from './first-arrivals.ts';
import { formLayers, type Layering } from './layering.ts';
import { pulsesOf } from './pulses.ts';
import { searchSegments } from './search.ts';

const DEFAULT_MAX_DELAY_MS = 60;
const DEFAULT_MOST_SEGMENTS = 12;
const POOR_FIT = { persistence: 0.5, missMs: 0.3, perParameter: 8 };

function doubts({ scatter, exchangesM }: Layering, weakCount: number, levelCount: number): AnalysisWarning[] {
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
  } else if (exchangesM.length > 0) {
    warnings.push({
      code: 'poor-fit',
      message:
        `The delay turns back near ${exchangesM.map(Math.round).join(' and ')} m, inside a layer: fast and slow change places there, ` +
        "and the layer's delay is only the difference of its parts. Add a boundary.",
    });
  }
  return warnings;
}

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
  const { maxDelayMs = DEFAULT_MAX_DELAY_MS, maxLayers } = options;
  let done = 0;
  const report = (fraction: number, activity: string) => {
    progress.checkCancelled?.();
    // A fault makes the search start again, but progress does not go back.
    done = Math.max(done, fraction);
    progress.onProgress?.(done, activity);
  };
  const depthsM = survey.stations.map((station) => station.position);
  checkOneSourcePlace(survey);
  checkLevels(depthsM);
  const givenM = options.bottomsM && checkedBottoms(options.bottomsM, depthsM);

  report(0, 'Picking the direct wave');
  const { picksS, gates, levels, windowMs, weakCount } = isolateDirectWave(survey, options);
  const settings = {
    pinnedM: givenM ?? [],
    maxDelayMs,
    mostSegments: Math.max(DEFAULT_MOST_SEGMENTS, (maxLayers ?? 0) + 2) + (givenM?.length ?? 0),
    gradient: velocityGradient(depthsM, picksS),
    onStep: (fraction: number) => report(0.2 + 0.65 * fraction, 'Finding the layers'),
  };
  const { fit, faults } = fitAndTestFaults(levels, (seen) => searchSegments(seen, settings), maxDelayMs);

  report(0.9, 'Measuring each level');
  const observations = { levels, freeGeophones: false };
  const layering = formLayers(fit, observations, givenM, maxLayers);
  const arrivals = pulsesOf(layering.segments, observations).map(({ lagMs }, level) => ({
    depthM: depthsM[level],
    gate: gates[level],
    meanTimeMs: 1000 * picksS[level] + lagMs,
  }));
  return {
    mode: 'vsp',
    layers: describeLayers(layering, arrivals, survey.intervalS, maxDelayMs),
    warnings: [...testGain(levels), ...faults, ...doubts(layering, weakCount, levels.length)],
    windowMs,
    stationsUsed: levels.length,
    stationsRejected: 0,
    firstArrivals: pickTable(depthsM, picksS),
  };
}
