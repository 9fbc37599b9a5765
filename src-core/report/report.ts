import type { Sections } from '../model/analysis/sections.ts';
import * as wording from '../model/analysis/wording.ts';
import type { AnalysedLayer, AnalysisOptions, AnalysisResult } from '../model/analysis/analysis.ts';
import type { Recipe, Step } from '../model/recipe.ts';
import { VERSION } from '../model/version.ts';
import { counted } from '../model/wording.ts';
import { Markup, markup } from './markup.ts';
import { reportFigures } from './report-figures.ts';
import { REPORT_STYLE } from './report-style.ts';

export interface ReportContent {
  /** Of the line or the well. */
  name: string;
  /** As the reader should see it. */
  date: string;
  options: AnalysisOptions;
  result: AnalysisResult;
  sections: Sections;
  xAzimuthDeg: wording.XAzimuthDeg;
  /** Strips the layers from the input, after any corrections. */
  recipe: Recipe;
}

type Column = [title: string, unit: string, cell: (layer: AnalysedLayer) => string | number];

function layerColumns({ result, xAzimuthDeg }: ReportContent): Column[] {
  const { bottomUnit, travel } = wording.SURVEY_TERMS[result.mode];
  const speed = (value: number | null | undefined) => value?.toFixed(0) ?? '–';
  const azimuth: Column = ['Fast azimuth', '° from north', (layer) => wording.describeDirection(layer, xAzimuthDeg)];
  const velocity: Column = [
    'Velocity',
    'm/s, fast / slow',
    (one) => `${speed(one.fastVelocity)} / ${speed(one.slowVelocity)}`,
  ];
  return [
    ['Top', bottomUnit, ({ top }) => Math.round(top)],
    ['Bottom', bottomUnit, ({ bottom }) => Math.round(bottom)],
    ['Change within', bottomUnit, wording.describeBottomRange],
    ['Fast angle', '° from x toward y', (layer) => wording.describeDirection(layer, null)],
    ...(xAzimuthDeg === null ? [] : [azimuth]),
    ['Delay', `ms, ${travel}`, wording.describeDelay],
    ['Anisotropy', '%', wording.describeAnisotropy],
    ...(result.mode === 'vsp' ? [velocity] : []),
    ['Residual before', '%', ({ residualBefore }) => wording.asPercent(residualBefore)],
    ['Residual after', '%', ({ residualAfter }) => wording.asPercent(residualAfter)],
  ];
}

function layerSection(content: ReportContent): Markup {
  const columns = layerColumns(content);
  const rows = content.result.layers.map(
    (layer, index) =>
      markup`<tr><th>${index + 1}</th>${columns.map(([, , cell]) => markup`<td>${cell(layer)}</td>`)}</tr>\n`,
  );
  const alongLine =
    'Times are fast two-way times. Each figure is the median over CDPs, and the angle their weighted mean.';
  return markup`<h2>Layers</h2>
<table><thead><tr><th>Layer</th>${columns.map(([title, unit]) => markup`<th>${title}<small>${unit}</small></th>`)}</tr></thead>
<tbody>${rows}</tbody></table>
<p class="muted">Errors are one standard error. ${content.result.mode === 'reflection' && alongLine}</p>`;
}

const LONGEST_PARAMETERS = 160;

function describeStep({ operator, parameters }: Step): Markup {
  if (operator === 'layers')
    return markup`<code><b>layers</b></code> strips those in the table, spliced layer by layer.`;
  const text = JSON.stringify(parameters);
  const shown = text.length > LONGEST_PARAMETERS ? `${text.slice(0, LONGEST_PARAMETERS)}…` : text;
  return markup`<code><b>${operator}</b> ${shown}</code>`;
}

function warningSection({ warnings }: AnalysisResult): Markup {
  const items = warnings.map(({ code, message, correction }) => {
    const proposal = correction ? markup`<br>Proposed, and not applied: ${describeStep(correction)}` : false;
    return markup`<p class="warning"><b>${code}.</b> ${message}${proposal}</p>\n`;
  });
  return markup`<h2>Warnings</h2>\n${items.length > 0 ? items : markup`<p>None.</p>`}`;
}

function definitions(entries: [term: string, meaning: string | Markup][]): Markup {
  return markup`<dl>${entries.map(([term, meaning]) => markup`<div><dt>${term}</dt><dd>${meaning}</dd></div>\n`)}</dl>`;
}

function conventionSection({ result, xAzimuthDeg }: ReportContent): Markup {
  const azimuth =
    xAzimuthDeg === null
      ? 'None is given, because the direction of x was not declared.'
      : `Clockwise from north, taking x to point to ${xAzimuthDeg}° and y 90° clockwise from it, as declared.`;
  return markup`<h2>Conventions</h2>${definitions([
    ['Components', 'ij is source i and receiver j; 1 is x, 2 is y, and z is down.'],
    ['Angle', "The fast wave's polarisation, from x toward y in the frame of the input, from 0° up to 180°."],
    ['Azimuth', azimuth],
    ['Delay', `Slow minus fast, ${wording.SURVEY_TERMS[result.mode].travel}. It is the layer's own, not cumulative.`],
    ['Anisotropy', '100 × (1 − slow velocity / fast velocity), averaged over the layer.'],
    [
      'Residual',
      "The share of the layer's energy on 12 and 21, noise included: as loaded, and after stripping and turning.",
    ],
    ['Errors', 'They cover noise and what comes down from the layers above, but not a failure of the assumptions.'],
    ['Unresolved', 'The data do not show splitting. There is then no angle, and a bound on the delay at about 95 %.'],
    ['Assumptions', 'Near-vertical rays, and two polarisations at right angles that hold through each layer.'],
  ])}`;
}

function recipeSection({ recipe, options, result }: ReportContent): Markup {
  const { station } = wording.SURVEY_TERMS[result.mode];
  const isGiven = (result.mode === 'vsp' ? options.bottomsM : options.horizons) !== undefined;
  const width = (cdps: number | undefined) => (cdps === undefined ? 'chosen from the data' : counted(cdps, 'CDP'));
  const method: [string, string] =
    result.mode === 'vsp'
      ? ['Direct wave', options.firstArrivals ? 'Picks given.' : 'Picked automatically.']
      : ['Smoothing', `Delay: ${width(options.smoothingCdps)}. Angle: ${width(options.angleSmoothingCdps)}.`];
  return markup`<h2>Recipe</h2>${definitions([
    ['Input', markup`${recipe.input.files.map((file) => markup`<code>${file}</code><br>`)}`],
    ['Stations', `${counted(result.stationsUsed, station)} measured, and ${result.stationsRejected} left out.`],
    ['Boundaries', isGiven ? 'Given.' : 'Found automatically.'],
    ['Window', `${Math.round(result.windowMs)} ms.`],
    method,
    ['Steps', markup`${recipe.steps.map((step, index) => markup`${index + 1}. ${describeStep(step)}<br>`)}`],
  ])}
<details><summary>The whole recipe. Save it as a file, and <code>shearstrip run</code> writes the stripped set.</summary>
<pre id="recipe">${JSON.stringify(recipe)}</pre></details>`;
}

/** One page that needs no other file, no network and no script. */
export function formatReport(content: ReportContent): string {
  const { name, date, result, sections, xAzimuthDeg } = content;
  const resolvedCount = result.layers.filter(({ resolved }) => resolved).length;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>Shear-wave splitting: ${name}</title>
<style>${new Markup(REPORT_STYLE)}</style>
</head>
<body>
<h1>Shear-wave splitting: ${name}</h1>
<p class="muted">${result.mode === 'vsp' ? 'Four-component VSP' : 'Four-component reflection line'} ·
${counted(resolvedCount, 'resolved layer')} · ${date} · Shearstrip ${VERSION}</p>
${layerSection(content)}
${warningSection(result)}
<h2>Figures</h2>
${reportFigures(result, sections, xAzimuthDeg)}
${conventionSection(content)}
${recipeSection(content)}
</body>
</html>
`.text;
}
