import type { Sections } from '../model/analysis/sections.ts';
import type { XAzimuthDeg } from '../model/analysis/wording.ts';
import type { AnalysisResult } from '../model/analysis/analysis.ts';
import { angleTrack, BAND_ERRORS, bottomsTrack, delayTrack, residualTrack } from '../plot/analysis/line-tracks.ts';
import { energyChart, sectionCharts } from '../plot/analysis/section-charts.ts';
import { vspTracks } from '../plot/analysis/vsp-tracks.ts';
import type { ChartSpec } from '../plot/chart-spec.ts';
import { buildChart } from '../plot/chart.ts';
import { arrangeDrawings } from '../plot/drawing.ts';
import { toSvg } from '../plot/svg.ts';
import { PLOT_THEMES } from '../plot/theme.ts';
import { Markup, markup } from './markup.ts';

const PAGE_WIDTH = 960;

interface Figure {
  charts: ChartSpec[];
  height: number;
  caption: string;
}

function trackFigures({ mode, layers }: AnalysisResult, xAzimuthDeg: XAzimuthDeg): Figure[] {
  const bands = `Bands reach ${BAND_ERRORS} standard errors to each side.`;
  if (mode === 'vsp') {
    const caption =
      'Lines are the layers. Points are single levels measured with the layers above stripped, with bars of one ' +
      `standard error; hollow ones are unresolved on their own. ${bands} Shading shows where each change may lie.`;
    return [{ charts: vspTracks(layers, xAzimuthDeg), height: 480, caption }];
  }
  return [
    { charts: [bottomsTrack(layers)], height: 280, caption: 'The bottom of each layer along the line.' },
    ...layers.map((layer, index) => ({
      charts: [angleTrack(layer, index, xAzimuthDeg), delayTrack(layer, index), residualTrack(layer, index)],
      height: 250,
      caption: `Layer ${index + 1}, measured with the layers above it stripped. ${bands}`,
    })),
  ];
}

function sectionFigures({ layers }: AnalysisResult, sections: Sections, xAzimuthDeg: XAzimuthDeg): Figure[] {
  return [
    {
      charts: [energyChart(sections, layers, xAzimuthDeg)],
      height: 360,
      caption:
        'Before stripping. In the top layer the troughs lie along the fast and slow directions. Deeper down they ' +
        'blend all the layers above, and need not match the layer that they lie in.',
    },
    {
      charts: sectionCharts(sections, layers, xAzimuthDeg),
      height: 400,
      caption:
        `Before stripping, in a sliding window of ${Math.round(sections.windowMs)} ms. Colours fade where the data ` +
        'say little. Dashed lines are the bottoms of the layers.',
    },
  ];
}

export function reportFigures(result: AnalysisResult, sections: Sections, xAzimuthDeg: XAzimuthDeg): Markup[] {
  const figures = [...trackFigures(result, xAzimuthDeg), ...sectionFigures(result, sections, xAzimuthDeg)];
  return figures.map(({ charts, height, caption }, index) => {
    const size = { width: PAGE_WIDTH / charts.length, height };
    const drawings = charts.map((spec) => buildChart(spec, size, PLOT_THEMES.light).drawing);
    const svg = toSvg({ ...arrangeDrawings([drawings]), title: charts.map(({ title }) => title).join('; ') });
    return markup`<figure>${new Markup(svg)}<figcaption><b>Figure ${index + 1}.</b> ${caption}</figcaption></figure>\n`;
  });
}
