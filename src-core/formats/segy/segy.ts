import type { TraceFormat } from '../trace-format.ts';
import { openSegy, recogniseSegy } from './segy-reading.ts';
import { segyWriting } from './segy-writing.ts';

export const segy: TraceFormat = {
  name: 'segy',
  label: 'SEG-Y',
  recognise: recogniseSegy,
  open: openSegy,
  writing: segyWriting,
};
