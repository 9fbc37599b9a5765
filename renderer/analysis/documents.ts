import type { DocumentKind } from '../../src-core/model/analysis/documents.ts';
import { SURVEY_TERMS } from '../../src-core/model/analysis/wording.ts';
import type { SurveyMode } from '../../src-core/model/layers.ts';
import { saveAs } from '../export/save-as.ts';
import { host } from '../host/host.ts';
import { view } from '../state/view.svelte.ts';
import { analysis } from './analysis.svelte.ts';

const FILES: Record<DocumentKind, { title: string; ending: string }> = {
  report: { title: 'Save the report', ending: '-report.html' },
  layers: { title: 'Save the layer table', ending: '-layers.csv' },
  stations: { title: 'Save the measurements', ending: '-measurements.csv' },
  las: { title: 'Save the logs', ending: '.las' },
};

/** Describes the analysis as it was made, whatever has been edited in the layer table since. */
export async function saveDocument(kind: DocumentKind): Promise<void> {
  const [{ dataset }, { entry }] = [view, analysis];
  if (!dataset || !entry) return;
  const { name, input, xAzimuthDeg } = dataset;
  const { options, result } = entry;
  const text = await host.call('analysis:document', { kind, name, input, options, result, xAzimuthDeg });
  const { title, ending } = FILES[kind];
  await saveAs(title, name.replace(/[^\p{L}\p{N}._-]+/gu, '-') + ending, text);
}

export function tableActions(mode: SurveyMode) {
  return [
    { label: 'Layers as CSV…', run: () => saveDocument('layers') },
    { label: `Each ${SURVEY_TERMS[mode].station} as CSV…`, run: () => saveDocument('stations') },
    { label: 'Logs as LAS 2.0…', run: () => saveDocument('las'), disabled: mode !== 'vsp' },
  ];
}
