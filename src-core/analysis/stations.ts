import type { AnalysisWarning } from '../model/analysis/analysis.ts';
import type { SurveyMode } from '../model/layers.ts';
import type { Station, Survey } from '../model/survey.ts';
import { counted, tidyNumber } from '../model/wording.ts';

const FLAWS = {
  'dead-stations': 'marked dead',
  'non-finite-samples': 'holding samples that are NaN or infinite',
  'empty-stations': 'with a source or a geophone that recorded nothing',
};
type Flaw = keyof typeof FLAWS;

const MOST_LISTED = 8;

function energyOf(trace: Float32Array): number {
  let energy = 0;
  for (let at = 0; at < trace.length; at++) energy += trace[at] * trace[at];
  return energy;
}

/** Silent off-diagonals alone are no flaw: noise-free data in their own frame have them. */
function flawOf({ dead, traces }: Station): Flaw | undefined {
  if (dead) return 'dead-stations';
  const [e11, e12, e21, e22] = traces.map(energyOf);
  if (!Number.isFinite(e11 + e12 + e21 + e22)) return 'non-finite-samples';
  const silent = [e11, e12, e21, e22].filter((energy) => energy === 0).length;
  const isOwnFrame = silent === 2 && (e12 + e21 === 0 || e11 + e22 === 0);
  return silent === 0 || isOwnFrame ? undefined : 'empty-stations';
}

/** "120, 140 m" or "CDP 7, 8 and 3 more". */
export function listPositions(positions: readonly number[], mode: SurveyMode): string {
  const listed = positions.slice(0, MOST_LISTED).map(tidyNumber).join(', ');
  const rest = positions.length > MOST_LISTED ? ` and ${positions.length - MOST_LISTED} more` : '';
  return (mode === 'vsp' ? `${listed} m` : `CDP ${listed}`) + rest;
}

/** The stations that can be measured, by rising position with repeats kept, and a warning for each kind left out. */
export function usableStations(survey: Survey, mode: SurveyMode) {
  const sorted = survey.stations.toSorted((a, b) => a.position - b.position);
  const flaws = sorted.map(flawOf);
  const warnings = Object.entries(FLAWS).flatMap(([code, description]): AnalysisWarning[] => {
    const positions = sorted.filter((_, index) => flaws[index] === code).map((station) => station.position);
    if (positions.length === 0) return [];
    const stations = counted(positions.length, mode === 'vsp' ? 'level' : 'station');
    return [{ code, message: `Not measured: ${stations} ${description}, at ${listPositions(positions, mode)}.` }];
  });
  const stations = sorted.filter((_, index) => flaws[index] === undefined);
  return { survey: { ...survey, stations } satisfies Survey, rejected: sorted.length - stations.length, warnings };
}
