import { median, sort } from 'd3';
import type {
  AnalysisOptions,
  AnalysisProgress,
  AnalysisResult,
  AnalysisWarning,
} from '../../model/analysis/analysis.ts';
import { interpolate, type Horizon } from '../../model/curve.ts';
import { ShearstripError } from '../../model/errors.ts';
import type { Survey } from '../../model/survey.ts';
import { listPositions } from '../stations.ts';
import { describeLayer, measureResiduals } from './describe-layers.ts';
import { findLayers, meanTimeLag, measureBetweenHorizons, type Tick } from './find-layers.ts';
import { prepareLine, toTimeMs, type Line } from './line-data.ts';
import { warnAboutLayers } from './line-warnings.ts';
import type { LineSettings } from './measure-layer.ts';
import { refineTogether } from './refine-together.ts';

type LineOptions = Omit<AnalysisOptions, 'mode'>;

const WINDOW_PERIODS = 2.2;
const USUAL_MAX_DELAY_MS = 60;
const USUAL_MAX_LAYERS = 8;

function chooseSettings(line: Line, options: LineOptions): LineSettings {
  const { period, intervalMs, sampleCount } = line;
  const asked = options.windowMs === undefined ? WINDOW_PERIODS * period : options.windowMs / intervalMs;
  const halfWindow = Math.min(Math.max(asked, 4), sampleCount) / 2;
  const maxDelayMs = options.maxDelayMs ?? Math.max(USUAL_MAX_DELAY_MS, 1.5 * period * intervalMs);
  return {
    maxDelay: Math.min(maxDelayMs / intervalMs, sampleCount / 4),
    window: { above: halfWindow, below: halfWindow },
    smoothingCdps: options.smoothingCdps,
    angleSmoothingCdps: options.angleSmoothingCdps,
  };
}

const timesOf = ({ cdps }: Line, { picks }: Horizon) => cdps.map((cdp) => interpolate(picks, cdp));

/** From the top down. */
function orderHorizons(line: Line, horizons: readonly Horizon[]): Horizon[] {
  const lastMs = toTimeMs(line, line.sampleCount - 1);
  const refuse = (code: string, { name }: Horizon, problem: string, remedy: string) =>
    new ShearstripError(code, `Horizon "${name}" ${problem}.`, remedy, { parameter: 'horizon' });
  const ordered = sort(horizons, (horizon) => median(timesOf(line, horizon)));
  ordered.forEach((horizon, index) => {
    const times = timesOf(line, horizon);
    const usualMs = median(times) ?? 0;
    if (usualMs < line.startMs + line.period * line.intervalMs || usualMs > lastMs) {
      const problem = `lies at about ${+usualMs.toPrecision(4)} ms, but the traces run from ${line.startMs} to ${lastMs} ms`;
      throw refuse('horizon-outside-data', horizon, problem, 'Check the unit and the column of its times.');
    }
    const above = index === 0 ? [] : timesOf(line, ordered[index - 1]);
    const crossed = line.cdps.filter((_, at) => times[at] <= above[at]);
    if (crossed.length > 0) {
      const problem = `meets "${ordered[index - 1].name}" at ${listPositions(crossed, 'reflection')}`;
      throw refuse('horizons-cross', horizon, problem, 'Each layer needs some thickness everywhere; edit the picks.');
    }
  });
  return ordered;
}

/** Maps one stage's progress onto its part of the whole, and gives the caller its chance to cancel. */
function stage({ onProgress, checkCancelled }: AnalysisProgress, from: number, to: number, activity: string): Tick {
  return (fraction) => {
    checkCancelled?.();
    onProgress?.(from + (to - from) * fraction, activity);
  };
}

function eachStation({ stations }: Line, tick: Tick): () => void {
  let done = 0;
  return () => tick(++done / stations.length);
}

const LAYER_LIMIT_WARNING: AnalysisWarning = {
  code: 'layer-limit',
  message: 'The search tried as many boundaries as allowed, but the splitting changes again below. Allow more layers.',
};

/**
 * Finds the layers of a stacked line, or keeps the given horizons, and measures each one's fast direction and two-way
 * delay along the line. The stations must be usable and sorted, as `usableStations` leaves them.
 */
export function analyzeLine(
  survey: Survey,
  options: LineOptions = {},
  progress: AnalysisProgress = {},
): AnalysisResult {
  const line = prepareLine(survey);
  const settings = chooseSettings(line, options);
  const horizons = orderHorizons(line, options.horizons ?? []);
  const { layers, ranges, isCutShort } =
    horizons.length > 0
      ? measureBetweenHorizons(line, horizons, settings, stage(progress, 0, 0.75, 'Measuring the layers'))
      : findLayers(
          line,
          settings,
          options.maxLayers ?? USUAL_MAX_LAYERS,
          stage(progress, 0, 0.75, 'Finding the layers'),
        );
  const refined = refineTogether(line, layers, stage(progress, 0.75, 0.9, 'Refining them together'));
  const residuals = measureResiduals(line, refined, eachStation(line, stage(progress, 0.9, 1, 'Measuring residuals')));

  const bottomsMs = refined.map(({ centres }, index) =>
    horizons.length > 0
      ? timesOf(line, horizons[index])
      : Array.from(centres, (centre, at) => toTimeMs(line, centre - meanTimeLag(refined.slice(0, index + 1), at))),
  );
  const findings = refined.map((layer, index) => {
    const topsMs = index === 0 ? line.cdps.map(() => 0) : bottomsMs[index - 1];
    const place = { topsMs, bottomsMs: bottomsMs[index], range: ranges[index] };
    return {
      described: describeLayer(line, layer, place, residuals[index]),
      residuals: residuals[index],
      slackMs: layer.slack * line.intervalMs,
      slowShare: layer.delay.slowShare,
      isOverburden: index < refined.length - 1,
      widenedMs: layer.window.above > settings.window.above ? layer.window.above * line.intervalMs : 0,
    };
  });
  return {
    mode: 'reflection',
    layers: findings.map(({ described }) => described),
    warnings: [
      ...warnAboutLayers(findings, settings.maxDelay * line.intervalMs),
      ...(isCutShort ? [LAYER_LIMIT_WARNING] : []),
    ],
    windowMs: 2 * settings.window.below * line.intervalMs,
    stationsUsed: line.stations.length,
    stationsRejected: 0,
  };
}
