import {
  SPLIT_CONVENTIONS,
  type SplitAnalysis,
  type SplitMethod,
  type SplitSettings,
  type TwoComponentRecord,
  type WindowDiagnosis,
  type WindowScan,
} from '../../model/split/split.ts';
import {
  azimuthText,
  azimuthWithError,
  delayText,
  delayWithError,
  describeBand,
  describeScan,
  describeVerdict,
} from '../../model/split/wording.ts';
import { buildChart } from '../chart.ts';
import type { ChartSpec } from '../chart-spec.ts';
import { arrangeDrawings, type Drawing, type Shape, shortenToFit } from '../drawing.ts';
import {
  fastSlowChart,
  particleMotionChart,
  radialTransverseChart,
  rangeAround,
  recordChart,
  recordLines,
  scanChart,
  surfaceChart,
} from './split-charts.ts';
import type { PlotTheme } from '../theme.ts';

export interface SplitFigure {
  /** As filtered. */
  record: TwoComponentRecord;
  settings: SplitSettings;
  method: SplitMethod;
  analysis: SplitAnalysis;
  /** With the method's own splitting removed. */
  diagnosis: WindowDiagnosis;
  scan: WindowScan | null;
}

const WIDTH = 1200;
const SURFACE_WIDTH = 460;
const MOTION_WIDTH = 220;
const ROW_HEIGHT = 220;
const LINE_HEIGHT = 17;
const INDENT = 16;

/** The first line is a heading if there is one. */
function textBlock(heading: string | null, lines: string[], theme: PlotTheme): Drawing {
  const top = heading === null ? 10 : 46;
  const shapes = lines.map((text, index): Shape => ({
    kind: 'text',
    x: INDENT,
    y: top + index * LINE_HEIGHT,
    text,
    fill: theme.mutedInk,
  }));
  if (heading !== null)
    shapes.push({ kind: 'text', x: INDENT, y: 24, text: heading, fill: theme.ink, size: 15, bold: true });
  return { width: WIDTH, height: top + lines.length * LINE_HEIGHT, shapes };
}

function summaryLines({ settings, analysis: { result }, diagnosis, scan }: SplitFigure): string[] {
  const { windowS, maxDelayS, polarisationDeg } = settings;
  const facts = [
    `Window ${windowS[0]} to ${windowS[1]} s`,
    describeBand(settings),
    `radial ${azimuthText(diagnosis.polarisationDeg)}° (${polarisationDeg === null ? 'measured' : 'assumed'})`,
    `splitting intensity ${delayText(result.splittingIntensityS, maxDelayS)} s`,
  ];
  const stability = scan ? ` ${describeScan(scan, result, maxDelayS)}` : '';
  return [`Quality ${result.quality.toFixed(2)}. ${describeVerdict(result)}${stability}`, facts.join(' · ')];
}

/** The diagnostic figure: the record, the error surface, and the waves and motion before and after correction. */
export function splitFigure(figure: SplitFigure, theme: PlotTheme): Drawing {
  const { record, settings, method, analysis, diagnosis, scan } = figure;
  const [estimate, surface] = [analysis.result.estimates[method], analysis.surfaces[method]];
  if (!estimate || !surface) throw new RangeError(`the ${method} method was not run`);
  const draw = (spec: ChartSpec, width: number, height = ROW_HEIGHT) =>
    buildChart(spec, { width, height }, theme).drawing;

  const rangeS = rangeAround(record, settings.windowS);
  const overview = recordChart(recordLines(record, rangeS), rangeS, settings.windowS);
  const waveWidth = (WIDTH - SURFACE_WIDTH - MOTION_WIDTH) / 2;
  const waves = (['before', 'after'] as const).map((stage) => [
    draw(fastSlowChart(diagnosis, stage), waveWidth),
    draw(radialTransverseChart(diagnosis, stage), waveWidth),
    draw(particleMotionChart(diagnosis, stage), MOTION_WIDTH),
  ]);
  const answer = `fast azimuth ${azimuthWithError(estimate)}, delay ${delayWithError(estimate, settings.maxDelayS)}`;
  const title = `${shortenToFit(record.name, WIDTH / 2, 15)}: ${analysis.result.isNull ? 'null' : answer}`;
  const rows = [
    [textBlock(title, summaryLines(figure), theme)],
    scan
      ? [draw(overview, WIDTH - SURFACE_WIDTH), draw(scanChart(scan, settings.maxDelayS), SURFACE_WIDTH)]
      : [draw(overview, WIDTH)],
    [arrangeDrawings(waves), draw(surfaceChart(method, surface, estimate), SURFACE_WIDTH, 2 * ROW_HEIGHT)],
    [textBlock(null, [...analysis.warnings.map(({ message }) => message), SPLIT_CONVENTIONS], theme)],
  ];
  return { ...arrangeDrawings(rows, theme.background), title };
}
