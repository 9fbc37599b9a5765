import type { TraceFormat } from '../trace-format.ts';
import { openSis, recogniseSis } from './sis-reading.ts';
import { sisWriting } from './sis-writing.ts';

export const sis: TraceFormat = {
  name: 'sis',
  label: 'SIS/USP',
  recognise: recogniseSis,
  open: openSis,
  writing: sisWriting,
};
