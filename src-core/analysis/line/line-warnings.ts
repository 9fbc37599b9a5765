import { median, pairs } from 'd3';
import type { AnalysedLayer, AnalysisWarning } from '../../model/analysis/analysis.ts';
import { listPositions } from '../stations.ts';
import type { Residuals } from './describe-layers.ts';

export interface LayerFindings {
  described: AnalysedLayer;
  residuals: Residuals[];
  /** How far above the bottom the delay had to be measured, beyond the usual window. */
  widenedMs: number;
  /** How far the delay at the change may differ from the one measured. */
  slackMs: number;
  slowShare: number;
  /** Whether a layer below depends on how well this one is stripped. */
  isOverburden: boolean;
}

const CLEAR_ERRORS = 3;
/** A fit is poor when it leaves this many times the noise, and this share of the energy besides. */
const POOR_NOISES = 2;
const POOR_SHARE = 0.01;
const NOTABLE_SLACK_MS = 0.3;
const NOTABLE_AMPLITUDE_RATIO = 1.2;

function crossings({ described }: LayerFindings): AnalysisWarning | null {
  const byCdp = described.byCdp ?? [];
  const isClearly = (sign: number) => byCdp.some((one) => sign * one.delayMs > CLEAR_ERRORS * one.delayErrorMs);
  if (!described.resolved || !isClearly(1) || !isClearly(-1)) return null;
  const cdps = pairs(byCdp).flatMap(([before, after]) => (before.delayMs < 0 === after.delayMs < 0 ? [] : [after.cdp]));
  return {
    code: 'delay-crosses-zero',
    message:
      `the delay changes sign at ${listPositions(cdps, 'reflection')}. Where it is negative, the fast direction lies ` +
      '90 degrees from the angle given; the median delay says little about such a layer.',
  };
}

function poorFit({ described, residuals }: LayerFindings): AnalysisWarning | null {
  const excess = median(residuals, ({ leftover, noise }) => leftover - POOR_NOISES * noise) ?? 0;
  if (excess < POOR_SHARE) return null;
  return {
    code: 'poor-fit',
    message:
      `${(100 * described.residualAfter).toFixed(1)} % of the energy stays on 12 and 21, well above the noise. The fast ` +
      'direction may change within the layer, or a layer above may be wrongly stripped; the stated errors are then too small.',
  };
}

function weakBottom({ widenedMs, slackMs, isOverburden }: LayerFindings): AnalysisWarning | null {
  if (widenedMs <= 0 && !(isOverburden && slackMs > NOTABLE_SLACK_MS)) return null;
  const problem =
    widenedMs > 0
      ? `its bottom reflects too little, so the delay was measured on reflections up to ${Math.round(widenedMs)} ms higher.`
      : 'no strong reflection marks its bottom.';
  return {
    code: 'weak-bottom',
    message: `${problem} The delay may not be that of the whole layer, which would bias any layers below.`,
  };
}

function unequalWaves({ described, slowShare, isOverburden }: LayerFindings): AnalysisWarning | null {
  if (!described.resolved || !isOverburden || !(Math.max(slowShare, 1 / slowShare) > NOTABLE_AMPLITUDE_RATIO))
    return null;
  return {
    code: 'unequal-waves',
    message:
      `the slow reflection from its bottom has ${slowShare.toFixed(2)} times the amplitude of the fast one. Stripping only ` +
      'shifts times, so if absorption is the cause, the angles below are biased beyond their stated errors.',
  };
}

function atSearchLimit({ described }: LayerFindings, maxDelayMs: number): AnalysisWarning | null {
  const cdps = (described.byCdp ?? []).filter((one) => Math.abs(one.delayMs) > 0.95 * maxDelayMs).map((one) => one.cdp);
  if (!described.resolved || cdps.length === 0) return null;
  return {
    code: 'delay-at-limit',
    message: `the delay reaches the limit of the search at ${listPositions(cdps, 'reflection')}. Raise the largest delay.`,
  };
}

export function warnAboutLayers(findings: readonly LayerFindings[], maxDelayMs: number): AnalysisWarning[] {
  return findings.flatMap((layer, index) =>
    [crossings(layer), poorFit(layer), weakBottom(layer), unequalWaves(layer), atSearchLimit(layer, maxDelayMs)]
      .filter((warning) => warning !== null)
      .map(({ code, message }) => ({ code, message: `Layer ${index + 1}: ${message}` })),
  );
}
