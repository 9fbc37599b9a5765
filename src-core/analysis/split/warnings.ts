import { turnDegrees } from '../../model/angles.ts';
import { type Notice, warning } from '../../model/notice.ts';
import type { SplitResult, SplitSettings } from '../../model/split/split.ts';
import type { RegionExtent } from './confidence.ts';

const POLARISATION_TOLERANCE_DEG = 15;
/** Past this, the corrected motion is still far from a line. */
const NOISY_EIGENVALUE_RATIO = 0.15;

function settingWarnings(result: SplitResult, settings: SplitSettings, durationS: number): (Notice | false)[] {
  const { windowS, maxDelayS, polarisationDeg } = settings;
  const offDeg = polarisationDeg === null ? 0 : Math.abs(turnDegrees(polarisationDeg, result.sourcePolarisationDeg));
  return [
    (windowS[0] < maxDelayS / 2 || windowS[1] > durationS - maxDelayS / 2) &&
      warning(
        'window-at-edge',
        'The longer trial delays reach past the end of the record, where it is taken as still.',
      ),
    windowS[1] - windowS[0] < maxDelayS &&
      warning('short-window', 'The window is shorter than the largest delay, so a trial can shift a wave out of it.'),
    offDeg > POLARISATION_TOLERANCE_DEG &&
      warning(
        'polarisation',
        `The measured polarisation is ${offDeg.toFixed(0)}° from the assumed one, on which transverse energy and ` +
          "splitting intensity depend. Check the sensor's orientation; unless the phase is like SKS, use the measured one.",
      ),
  ];
}

/** A null's delay and region mean nothing, so these are for other results. */
function regionWarnings({ estimates, dominantPeriodS }: SplitResult, region: RegionExtent): (Notice | false)[] {
  if (estimates.eigenvalue.degreesOfFreedom <= 2) {
    const message = 'There are too few degrees of freedom to bound the result. Lengthen the window or widen the band.';
    return [warning('few-degrees-of-freedom', message)];
  }
  return [
    region.reachesZeroDelay &&
      warning('zero-delay', 'The 95 % region includes zero delay: this window does not prove that the wave is split.'),
    region.reachesLargestDelay &&
      warning('largest-delay', 'The 95 % region reaches the largest delay tried, so the delay error is a lower bound.'),
    estimates.eigenvalue.delayS > dominantPeriodS / 2 &&
      warning(
        'long-delay',
        'The delay is over half the dominant period: check the waveforms for a skipped cycle, and disregard the ' +
          'splitting intensity.',
      ),
  ];
}

export function splitWarnings(
  result: SplitResult,
  region: RegionExtent,
  settings: SplitSettings,
  durationS: number,
): Notice[] {
  return [
    ...settingWarnings(result, settings, durationS),
    ...(result.isNull ? [] : regionWarnings(result, region)),
    result.eigenvalueRatio > NOISY_EIGENVALUE_RATIO &&
      warning('not-linear', 'The corrected motion is far from a line: the window holds noise or more than one wave.'),
  ].filter((notice) => notice !== false);
}
