import type { SurveyMode } from '../../src-core/model/layers.ts';
import type { DatasetSummary } from '../../src-core/model/project/project.ts';
import type { ByteOrder, FormatName, SampleType } from '../../src-core/model/record-layout.ts';
import { counted, tidyNumber } from '../../src-core/model/wording.ts';
import type { Option } from '../ui/controls.ts';
import { withFieldNames } from '../ui/flag-names.ts';

export const FORMAT_LABELS: Record<FormatName, string> = {
  segy: 'SEG-Y',
  su: 'SU',
  sis: 'SIS',
  rsf: 'RSF',
  sac: 'SAC',
};

export const MODE_OPTIONS: Option<SurveyMode>[] = [
  { value: 'reflection', label: 'Reflection', hint: 'Delays are two-way, and bottoms are times' },
  { value: 'vsp', label: 'VSP', hint: 'Delays are one-way, and bottoms are depths' },
];

export const byteOrderLabel = (order: ByteOrder): string => `${order}-endian`;

export function sampleTypeLabel(type: SampleType): string {
  const [, kind, bits] = /^(\D+)(\d+)$/.exec(type) ?? [];
  if (kind === 'ibm') return 'IBM float';
  return kind === 'ieee' ? `IEEE ${bits}-bit float` : `${bits}-bit ${kind === 'uint' ? 'unsigned ' : ''}integer`;
}

/** The values, after a first choice that leaves the matter to the program. */
export function optionalChoices<Value>(
  unset: string,
  values: readonly Value[],
  labelOf: (value: Value) => string,
): Option<Value | undefined>[] {
  return [{ value: undefined, label: unset }, ...values.map((value) => ({ value, label: labelOf(value) }))];
}

export function describeSummary(summary: DatasetSummary, mode: SurveyMode): string {
  const { format, traceCount, sampleCount, intervalMs, cdpRange, depthRangeM } = summary;
  const range = (mode === 'vsp' ? depthRangeM : cdpRange)?.map(tidyNumber).join('–');
  return [
    FORMAT_LABELS[format],
    counted(traceCount, 'station'),
    `${counted(sampleCount, 'sample')} at ${tidyNumber(intervalMs)} ms`,
    ...(range ? [mode === 'vsp' ? `depth ${range} m` : `CDP ${range}`] : []),
  ].join(' · ');
}

const FIELD_OF_FLAG = {
  'input-format': 'Format',
  'byte-order': 'Byte order',
  'sample-byte-order': "Samples' byte order",
  'sample-type': 'Sample type',
  'cdp-word': 'CDP word or byte',
  'depth-word': 'Depth word',
  'allow-cut-off': 'Read the whole traces of a cut-off file',
  'component-word': 'One file, marked by a word',
  'component-values': 'Value of the word',
  interleaved: 'One file, interleaved',
  interval: 'Sample interval',
};

/** A message about reading a set, in the words of the dialog that opens one. */
export const inDialogWords = (message: string): string => withFieldNames(message, FIELD_OF_FLAG);
