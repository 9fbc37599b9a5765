import type { Sections } from '../../src-core/model/analysis/sections.ts';
import { asPercent, shownDirection, withError, type XAzimuthDeg } from '../../src-core/model/analysis/wording.ts';
import type { CdpEstimate, LevelEstimate } from '../../src-core/model/analysis/analysis.ts';

export function describeEstimate(estimate: CdpEstimate | LevelEstimate, xAzimuthDeg: XAzimuthDeg): string {
  const { angleDeg, angleErrorDeg, delayMs, delayErrorMs, residualAfter } = estimate;
  return [
    'cdp' in estimate ? `CDP ${estimate.cdp}, ${estimate.bottomMs.toFixed(0)} ms` : `${estimate.depthM} m`,
    angleDeg === null ? 'Unresolved' : `${withError(shownDirection(angleDeg, xAzimuthDeg), angleErrorDeg)}°`,
    `${withError(delayMs, delayErrorMs)} ms`,
    `Residual ${asPercent(residualAfter)} %`,
    ...('asymmetry' in estimate ? [`Asymmetry ${asPercent(estimate.asymmetry)} %`] : []),
  ].join('\n');
}

function nearestStep([first, last]: readonly [number, number], count: number, value: number): number {
  return Math.min(count - 1, Math.max(0, Math.round(((value - first) / (last - first)) * (count - 1)) || 0));
}

export function describeCell(sections: Sections, position: number, timeMs: number, xAzimuthDeg: XAzimuthDeg): string {
  const { mode, positions, timesMs, columns, rows } = sections;
  const cell = nearestStep(timesMs, rows, timeMs) * columns + nearestStep(positions, columns, position);
  const [angleDeg, delayMs] = [sections.angleDeg[cell], sections.delayMs[cell]];
  const place = `${mode === 'vsp' ? `${position.toFixed(0)} m` : `CDP ${position.toFixed(0)}`}, ${timeMs.toFixed(0)} ms`;
  if (angleDeg === null || delayMs === null) return `${place}\nUnresolved`;
  return `${place}\n${shownDirection(angleDeg, xAzimuthDeg).toFixed(0)}°, ${delayMs.toFixed(1)} ms`;
}
