import type { AnalysisOptions } from '../../model/analysis/analysis.ts';
import type { Survey } from '../../model/survey.ts';
import { gateOf, type Gate } from '../measurement/window.ts';
import { checkDowngoing, checkGivenPicks, checkWindow } from './checks.ts';
import { chooseWindow } from './direct-window.ts';
import { envelopesOf } from './envelopes.ts';
import { overridePicks, pickFirstArrivals } from './first-arrivals.ts';
import { levelSpectra, weightOf, type Level } from './level-spectra.ts';

/** The direct shear wave, picked and windowed. Each list has one entry for each level. */
export interface DirectWave {
  picksS: number[];
  gates: Gate[];
  levels: Level[];
  windowMs: number;
  /** The number of levels on which it does not stand above the noise. */
  weakCount: number;
}

/** A level whose weights add up to less than this says next to nothing; noise alone can come near it. */
const LEAST_LEVEL_WEIGHT = 30;
/** With more weak levels than this, the rest are taken for accidents of the noise. */
const MOST_WEAK_SHARE = 0.8;

const silenced = (level: Level): Level => ({ ...level, bins: level.bins.map((bin) => ({ ...bin, weight: 0 })) });

export function isolateDirectWave(
  survey: Survey,
  { firstArrivals, windowMs }: Pick<AnalysisOptions, 'firstArrivals' | 'windowMs'>,
): DirectWave {
  const { stations, intervalS } = survey;
  const depthsM = stations.map((station) => station.position);
  const envelopes = envelopesOf(survey);
  checkWindow(windowMs, envelopes.periodS, survey);
  checkGivenPicks(firstArrivals, depthsM);
  const picksS = overridePicks(pickFirstArrivals(envelopes, depthsM), depthsM, firstArrivals);
  checkDowngoing(picksS, depthsM, envelopes.periodS);

  const window = chooseWindow(envelopes, picksS, windowMs);
  const levels = levelSpectra(survey, picksS, window, envelopes.periodS);
  const weakCount = levels.filter((level) => weightOf(level) < LEAST_LEVEL_WEIGHT).length;
  const gates = stations.map((station, level) => {
    const [fromMs, toMs] = [1000 * (picksS[level] - window.beforeS), 1000 * (picksS[level] + window.afterS)];
    return gateOf(station, { kind: 'fixed', fromMs, toMs }, intervalS);
  });
  return {
    picksS,
    gates,
    levels: weakCount > MOST_WEAK_SHARE * levels.length ? levels.map(silenced) : levels,
    windowMs: 1000 * (window.beforeS + window.afterS),
    weakCount,
  };
}
