import * as wording from '../../model/analysis/wording.ts';
import type { AnalysedLayer, AnalysisResult, AnalysisWarning } from '../../model/analysis/analysis.ts';
import { warning, type Notice } from '../../model/notice.ts';
import { counted } from '../../model/wording.ts';

type Column = [title: string, unit: string, cell: (layer: AnalysedLayer, index: number) => string];

function columnsFor({ mode }: AnalysisResult, xAzimuthDeg: wording.XAzimuthDeg): Column[] {
  const { bottomUnit, travel } = wording.SURVEY_TERMS[mode];
  const azimuth: Column = ['Fast azimuth', 'deg', (layer) => wording.describeDirection(layer, xAzimuthDeg)];
  return [
    ['Layer', '', (_, index) => `${index + 1}`],
    ['Bottom', bottomUnit, ({ bottom }) => bottom.toFixed(0)],
    ['Change within', bottomUnit, wording.describeBottomRange],
    ['Fast angle', 'deg', (layer) => wording.describeDirection(layer, null)],
    ...(xAzimuthDeg === null ? [] : [azimuth]),
    ['Delay', `ms, ${travel}`, wording.describeDelay],
    ['Anisotropy', '%', wording.describeAnisotropy],
    [
      'Off-diagonal',
      '% before, after',
      (layer) => [layer.residualBefore, layer.residualAfter].map(wording.asPercent).join(', '),
    ],
  ];
}

/** The table of layers, with the conventions that it takes to read it. */
export function summarise(result: AnalysisResult, xAzimuthDeg: wording.XAzimuthDeg = null): string[] {
  const { mode, layers, warnings, corrections = [] } = result;
  const columns = columnsFor(result, xAzimuthDeg).map(([title, unit, cell]) => {
    const cells = [title, unit, ...layers.map(cell)];
    return cells.map((text) => text.padStart(Math.max(...cells.map(({ length }) => length))));
  });
  const stations = counted(result.stationsUsed, wording.SURVEY_TERMS[mode].station);
  const notes = [
    `Angles run from x toward y, in the input's frame${xAzimuthDeg === null ? '' : '; azimuths run clockwise from north'}. Errors are one standard error.`,
    `A delay is slow minus fast, and the layer's own.${mode === 'vsp' ? '' : ' Bottoms are fast two-way times; both are medians over CDPs.'}`,
    `Measured on ${stations}, in a window of ${result.windowMs.toFixed(0)} ms.`,
    corrections.length > 0 && `Corrected first by: ${corrections.map(({ operator }) => operator).join(', ')}.`,
    warnings.some(({ correction }) => correction) &&
      'These figures include the faults that the warnings describe: do not rely on them yet.',
  ];
  return [
    ...columns[0].map((_, row) => columns.map((cells) => cells[row]).join('  ')),
    '',
    ...notes.filter((text) => text !== false),
  ];
}

export function toNotice({ code, message, correction }: AnalysisWarning): Notice {
  return warning(code, correction ? `${message} To apply the proposed correction, add --accept ${code}.` : message);
}
