import type { AnalysisWarning } from '../../model/analysis/analysis.ts';
import { toDegrees, toRadians, turnDegrees } from '../../model/angles.ts';
import type { SurveyMode } from '../../model/layers.ts';
import { around, median, sum } from '../statistics.ts';
import { LEAST_FAULT, turnTableWarning, turnWarning } from './warnings.ts';

/** How far one station's geophones seem turned from the source axes, modulo 180 degrees. */
export interface Turn {
  position: number;
  turnDeg: number;
  errorDeg: number;
}

const LEAST_TURN_IN_ERRORS = 5;
const RUN_REACH = 5;

function meanTurn(turns: readonly Turn[]): Omit<Turn, 'position'> {
  const pooled = (part: (angle: number) => number) =>
    sum(turns.map(({ turnDeg, errorDeg }) => part(2 * toRadians(turnDeg)) / errorDeg ** 2));
  return {
    turnDeg: toDegrees(Math.atan2(pooled(Math.sin), pooled(Math.cos))) / 2,
    errorDeg: 1 / Math.sqrt(pooled(() => 1)),
  };
}

const exceeds = ({ turnDeg, errorDeg }: Omit<Turn, 'position'>, leastDeg: number) =>
  Math.abs(turnDeg) > Math.max(leastDeg, LEAST_TURN_IN_ERRORS * errorDeg);

/** Whether each station is turned, on its own evidence or on that of the run around it. */
function turnedStations(turns: readonly Turn[]): boolean[] {
  return turns.map(
    (turn, index) =>
      exceeds(turn, LEAST_FAULT.oneTurnDeg) ||
      (exceeds(meanTurn(around(turns, index, RUN_REACH)), LEAST_FAULT.turnDeg) &&
        Math.abs(turn.turnDeg) > 2 * turn.errorDeg),
  );
}

export const areTurned = (turns: readonly Turn[]): boolean =>
  exceeds(meanTurn(turns), LEAST_FAULT.turnDeg) || turnedStations(turns).includes(true);

/** One angle if that explains every station, and otherwise a table. `inverted` stations need half a turn more. */
export function describeTurns(
  turns: readonly Turn[],
  inverted: readonly boolean[],
  mode: SurveyMode,
): AnalysisWarning[] {
  if (!areTurned(turns)) return [];
  const commonDeg = meanTurn(turns).turnDeg;
  const rest = turns.map((turn) => ({ ...turn, turnDeg: turnDegrees(commonDeg, turn.turnDeg) }));
  if (!areTurned(rest) && Math.abs(commonDeg) > LEAST_FAULT.turnDeg) return [turnWarning(commonDeg)];

  // Where most stations are sound they stay as they are, so that the table adds no noise of its own.
  const turned = turnedStations(turns);
  const isMostlySound = median(turned.map(Number)) === 0;
  const usualSide = median(inverted.map(Number)) > 0.5;
  const table = turns.map(({ position, turnDeg }, index): [number, number] => {
    if (isMostlySound && !turned[index]) return [position, 0];
    return [position, inverted[index] === usualSide ? turnDeg : turnDeg + 180];
  });
  return [turnTableWarning(table, mode)];
}
