import type { AnalysisWarning } from '../../model/analysis/analysis.ts';
import { toDegrees } from '../../model/angles.ts';
import { weightOf, type Level } from '../vsp/level-spectra.ts';
import type { Observations } from '../vsp/normal-equations.ts';
import { fitOverburden, SHALLOW_LEVELS } from '../vsp/overburden.ts';
import { bestTurn, predict, propagateAll } from '../vsp/prediction.ts';
import { invertedPulses, pulsesOf } from '../vsp/pulses.ts';
import { refine, type Fit } from '../vsp/refine.ts';
import { areTurned, describeTurns, type Turn } from './turns.ts';
import { describeReversals, findReversals, reverseLevel } from './vsp-polarity.ts';
import { testTiming } from './vsp-timing.ts';

type Search = (observations: Observations) => Fit;

/** The weights of a level make its turn look better known than it is, by about this factor in the error. */
const TURN_ERROR_MARGIN = 1.3;
const LEAST_WEIGHT = 1e-3;

const turnErrorDeg = (level: Level) => toDegrees(TURN_ERROR_MARGIN / Math.sqrt(weightOf(level) + LEAST_WEIGHT));

function turnsAgainstModel({ segments }: Fit, levels: readonly Level[]): Turn[] {
  const propagations = propagateAll(segments, levels[0]);
  return levels.map((level) => ({
    position: level.depthM,
    turnDeg: toDegrees(bestTurn(predict(segments, propagations, level), level)),
    errorDeg: turnErrorDeg(level),
  }));
}

/** What shows without a model of the layers: asymmetry at the top of the well, or a turn from one level to the next. */
function arePlainlyTurned(levels: readonly Level[], maxDelayMs: number): boolean {
  const shallow = levels.slice(0, SHALLOW_LEVELS);
  const overburden = fitOverburden({ levels: shallow, freeGeophones: true }, maxDelayMs);
  const steps = levels.slice(1).map((level, above) => ({
    position: level.depthM,
    turnDeg: toDegrees(
      bestTurn(
        levels[above].bins.map((bin) => bin.rock),
        level,
      ),
    ),
    errorDeg: Math.hypot(turnErrorDeg(level), turnErrorDeg(levels[above])),
  }));
  return areTurned(turnsAgainstModel(overburden, shallow)) || areTurned(steps);
}

/** The geophones are set free only if they need to be, since that costs precision. */
function searchAllowingTurns(levels: readonly Level[], search: Search, maxDelayMs: number) {
  const [fixed, free] = [false, true].map((freeGeophones) => ({ levels, freeGeophones }));
  const fixedFit = arePlainlyTurned(levels, maxDelayMs) ? undefined : search(fixed);
  if (fixedFit && !areTurned(turnsAgainstModel(fixedFit, levels))) return { fit: fixedFit, observations: fixed };
  const freeFit = search(free);
  if (areTurned(turnsAgainstModel(freeFit, levels))) return { fit: freeFit, observations: free };
  return { fit: fixedFit ?? search(fixed), observations: fixed };
}

/**
 * Tests polarity, then orientation, then timing, each on a private copy from which the faults before it are gone.
 * Asymmetry alone proves nothing in a VSP, since layers make it too, so every test asks what layers cannot explain.
 * The fit that comes back is to the levels as recorded, faults and all.
 */
export function fitAndTestFaults(
  recorded: readonly Level[],
  search: Search,
  maxDelayMs: number,
): { fit: Fit; faults: AnalysisWarning[] } {
  const reversals = findReversals(recorded, maxDelayMs);
  const levels = recorded.map((level, index) => reverseLevel(level, reversals[index]));
  const { fit, observations } = searchAllowingTurns(levels, search, maxDelayMs);
  const timing = testTiming(fit, observations);
  if (!observations.freeGeophones && reversals.every((side) => side === undefined)) return { fit, faults: timing };

  const inverted = invertedPulses(pulsesOf(fit.segments, observations));
  const faults = [
    ...describeReversals(
      reversals,
      inverted,
      levels.map((level) => level.depthM),
    ),
    ...describeTurns(turnsAgainstModel(fit, levels), inverted, 'vsp'),
    ...timing,
  ];
  // A fresh search would explain the faults by a stack of false layers.
  return { fit: refine(fit.segments, { levels: recorded, freeGeophones: false }), faults };
}
