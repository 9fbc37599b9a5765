import type { SplitSettings, Splitting, TwoComponentRecord, WindowDiagnosis } from '../../model/split/split.ts';
import { correlate } from './correlations.ts';
import { correctedMotion } from './misfits.ts';
import { openWindow, windowSamples } from './open-window.ts';
import { windowWaves } from './waves.ts';

/** The window before and after removing any splitting, measured or tried. Radial is the known polarisation, if any. */
export function diagnoseWindow(
  record: TwoComponentRecord,
  settings: SplitSettings,
  splitting: Splitting,
): WindowDiagnosis {
  const { azimuthDeg, delayS } = splitting;
  const window = openWindow(record, { ...settings, maxDelayS: Math.max(settings.maxDelayS, delayS) });
  const { first, count } = windowSamples(record, settings.windowS);
  const delaySamples = delayS / record.intervalS;
  const polarisationDeg =
    settings.polarisationDeg ?? correctedMotion(correlate(window, delaySamples), azimuthDeg).polarisationDeg;
  return {
    timesS: new Float64Array(count).map((_, index) => (first + index) * record.intervalS),
    splitting,
    polarisationDeg,
    before: windowWaves(window, azimuthDeg, 0, polarisationDeg),
    after: windowWaves(window, azimuthDeg, delaySamples, polarisationDeg),
  };
}
