// At zero offset 12 equals 21 whatever the layering, so on a line any coherent difference between them is a fault.
import type { AnalysisWarning } from '../../model/analysis/analysis.ts';
import { toDegrees } from '../../model/angles.ts';
import type { Station, Survey } from '../../model/survey.ts';
import { findLag } from '../measurement/delay.ts';
import { measureSplitting } from '../measurement/measure.ts';
import { momentsOf, totalEnergy, type Moments } from '../measurement/moments.ts';
import { principalTraces } from '../measurement/principal-traces.ts';
import type { Gate } from '../measurement/window.ts';
import { sum } from '../statistics.ts';
import { describeTurns, type Turn } from './turns.ts';
import { gainWarning, LEAST_FAULT, polarityWarning, timingWarning } from './warnings.ts';

/** A fault that would explain some asymmetry, and the energy of 12 minus 21 that its correction would leave. */
interface Explanation {
  left: number;
  warnings: AnalysisWarning[];
}

const MOST_STATIONS = 200;
const MOST_LAG_MS = 30;
/** In independent values of noise: how much of the asymmetry a correction must take away. */
const LEAST_FALL = 60;
const CLEARLY_BETTER = 1.1;
/** As a share of all the energy. */
const NEGLIGIBLE = 1e-5;
/** Of the energy: with less than this in common, 12 and 21 hold no signal. */
const UNMIXED_SHARE = 2e-3;
/** Between 11 and 22: above this they are the same wave. */
const CLEAR_CORRELATION = 0.5;

const wholeTrace = ({ traces }: Station): Gate => ({ traces, first: 0, end: traces[0].length });

/** The sum of products of component `a` of each gate with component `b` of the gate `step` further on. */
function product(gates: readonly Gate[], a: number, b: number, step = 0): number {
  let total = 0;
  gates.slice(step).forEach(({ traces, first, end }, index) => {
    const [left, right] = [gates[index].traces[a], traces[b]];
    for (let at = first; at < end; at++) total += left[at] * right[at];
  });
  return total;
}

/** Component `b` against component `a`. Neighbours share their signal but not their noise, which keeps the gain true. */
function compare(gates: readonly Gate[], a: number, b: number, intervalS: number, stride: number) {
  const maxLag = Math.ceil(MOST_LAG_MS / 1000 / intervalS);
  const onDiagonal = gates.map((gate): Gate => ({
    ...gate,
    traces: [gate.traces[a], gate.traces[1], gate.traces[2], gate.traces[b]],
  }));
  const { lag, height } = findLag(principalTraces(onDiagonal, 0, maxLag + 1), maxLag, stride);
  const [aa, ab, bb] = [product(gates, a, a), product(gates, a, b), product(gates, b, b)];
  const [aaNext, bbNext] = [product(gates, a, a, 1), product(gates, b, b, 1)];
  const gain = Math.sqrt(Math.min(aaNext / aa, bbNext / bb) > 0.02 ? bbNext / aaNext : bb / aa);
  return { aa, ab, bb, gain, lagMs: 1000 * lag * intervalS, height, unshifted: ab / Math.sqrt(aa * bb) };
}

const isUnequal = (gain: number) => Math.abs(Math.log(gain)) > LEAST_FAULT.logGain;

function turnOf({ zetaZeta, zetaChi, chiChi }: Moments, position: number, freedom: number): Turn & { left: number } {
  const radius = Math.hypot((zetaZeta - chiChi) / 2, zetaChi);
  const left = Math.max(0, (zetaZeta + chiChi) / 2 - radius);
  const errorDeg = toDegrees(Math.sqrt((left * (left + 2 * radius)) / freedom) / (2 * radius)) + 0.01;
  return { position, turnDeg: -toDegrees(Math.atan2(2 * zetaChi, zetaZeta - chiChi) / 2), errorDeg, left };
}

/** Tries each fault on the asymmetry, and reports the one that explains most of it. */
function explainAsymmetry(gates: Gate[], turns: Explanation, intervalS: number, stride: number, freedom: number) {
  const moments = momentsOf(gates);
  const { aa, ab, bb, gain, lagMs, height, unshifted } = compare(gates, 1, 2, intervalS, stride);
  const isReal = (correlation: number) => correlation > Math.sqrt(LEAST_FALL / freedom);
  const mirror = { left: moments.etaEta, warnings: isReal(-unshifted) ? [polarityWarning()] : [] };
  // Under one layer, a mirror image and a turn can both restore symmetry. The determinant's sign then decides.
  const isMirrored = moments.xiXi + moments.etaEta > moments.zetaZeta + moments.chiChi;
  const [likelier, other] = isMirrored ? [mirror, turns] : [turns, mirror];
  const isOtherClearer = likelier.warnings.length === 0 || other.left * CLEARLY_BETTER < likelier.left;
  const explanations: Explanation[] = [isOtherClearer && other.warnings.length > 0 ? other : likelier];
  if (isReal(unshifted) && isUnequal(gain)) {
    explanations.push({ left: aa + bb - Math.hypot(aa - bb, 2 * ab), warnings: [gainWarning('source', gain)] });
  }
  if (isReal(height) && Math.abs(lagMs) > LEAST_FAULT.delayMs) {
    explanations.push({ left: aa + bb - 2 * height * Math.sqrt(aa * bb), warnings: [timingWarning(lagMs)] });
  }
  const best = explanations
    .filter(({ warnings }) => warnings.length > 0)
    .sort((a, b) => a.left - b.left)
    .at(0);
  if (!best) return [];
  const fall = moments.chiChi - best.left;
  return fall > (LEAST_FALL * best.left) / freedom + NEGLIGIBLE * totalEnergy(moments) ? best.warnings : [];
}

/** The gates before and after the time that halves the energy of 11. */
function halves(gates: readonly Gate[]): Gate[][] {
  const energy = new Float64Array(gates[0].end);
  for (const { traces } of gates) traces[0].forEach((value, at) => (energy[at] += value * value));
  let rest = energy.reduce((a, b) => a + b) / 2;
  const middle = energy.findIndex((value) => (rest -= value) <= 0);
  return [gates.map((gate) => ({ ...gate, end: middle })), gates.map((gate) => ({ ...gate, first: middle }))];
}

/** Where 12 and 21 hold nothing, a fault shows as a difference between 11 and 22 that is the same early and late. */
function compareDiagonals(gates: readonly Gate[], intervalS: number, stride: number): AnalysisWarning[] {
  const [early, late] = halves(gates).map((half) => compare(half, 0, 3, intervalS, stride));
  // A delay of half a period also makes the two oppose each other, but less well than it lines them up.
  if (
    [early, late].every(({ unshifted, height }) => -unshifted > Math.max(CLEAR_CORRELATION, CLEARLY_BETTER * height))
  ) {
    return [polarityWarning()];
  }
  const isOneWave = Math.min(early.height, late.height) > CLEAR_CORRELATION;
  if (!isOneWave || Math.abs(early.lagMs - late.lagMs) > LEAST_FAULT.delayMs) return [];
  const [gain, lagMs] = [Math.sqrt(early.gain * late.gain), (early.lagMs + late.lagMs) / 2];
  return [
    ...(isUnequal(gain) && !isUnequal(early.gain / late.gain) ? [gainWarning('source', gain)] : []),
    ...(Math.abs(lagMs) > LEAST_FAULT.delayMs ? [timingWarning(lagMs)] : []),
  ];
}

/** Tests a stacked line, whose stations are in order, for faults that imitate anisotropy. */
export function testLineFaults({ stations, intervalS, sampleCount }: Survey): AnalysisWarning[] {
  // Runs of neighbours from along the whole line stand for it in the pooled tests.
  const every = Math.ceil(stations.length / MOST_STATIONS);
  const isSampled = (_: unknown, index: number) => Math.floor(index / 20) % every === 0;
  const gates = stations.filter(isSampled).map(wholeTrace);
  const freedom = measureSplitting(gates, intervalS).degreesOfFreedom / gates.length;
  const stride = Math.max(1, Math.floor(sampleCount / freedom / 3));

  const isUnmixed = Math.abs(product(gates, 1, 2)) < UNMIXED_SHARE * totalEnergy(momentsOf(gates));
  const onDiagonals = isUnmixed ? compareDiagonals(gates, intervalS, stride) : [];
  if (onDiagonals.length > 0) return onDiagonals;

  const each = stations.map((station) => turnOf(momentsOf([wholeTrace(station)]), station.position, freedom));
  const turns = {
    left: sum(each.filter(isSampled).map((turn) => turn.left)) * (1 + 1 / freedom),
    warnings: describeTurns(each, [], 'reflection'),
  };
  return explainAsymmetry(gates, turns, intervalS, stride, freedom * gates.length);
}
