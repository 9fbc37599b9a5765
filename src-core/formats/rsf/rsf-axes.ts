import { parseDecimal } from '../../model/decimal.ts';
import { AXIS_NUMBERS } from '../../model/mapped-axis.ts';
import { note, type Notice } from '../../model/notice.ts';
import { lookUpWord, writeWord, type HeaderWord, type RecordLayout } from '../../model/record-layout.ts';
import { roundHalfAway } from '../../model/rounding.ts';
import type { ComponentInfo } from '../../model/traces.ts';
import { tidyNumber } from '../../model/wording.ts';
import type { HeaderEntry, RsfHeader } from './rsf-header.ts';

/** One of the axes along which traces are laid out: numbers 2 to 9, fastest first. */
export interface TraceAxis {
  size: number;
  origin?: number;
  step?: number;
  label?: string;
}

const MOST_TRACES = 2 ** 40;

export const cellCount = (axes: readonly TraceAxis[]): number => axes.reduce((cells, { size }) => cells * size, 1);

/** Only the sizes are needed to read a file, so an origin or step that is not a number counts as absent. */
export function traceAxesIn(header: RsfHeader): TraceAxis[] {
  const axes = AXIS_NUMBERS.map((axis) => ({
    size: header.count(`n${axis}`, [0, MOST_TRACES], 1),
    origin: parseDecimal(header.get(`o${axis}`) ?? ''),
    step: parseDecimal(header.get(`d${axis}`) ?? ''),
    label: header.get(`label${axis}`),
  }));
  if (cellCount(axes) > MOST_TRACES) throw header.refusal(`n2 to n9 make ${cellCount(axes)} traces.`, 'n2');
  return axes;
}

export const sequenceAxis = (size: number): TraceAxis => ({ size, origin: 1, step: 1, label: 'trace' });

/** The words for `axes`, and a size of 1 for each further axis that `inherited` has. */
export function axisEntries(axes: readonly TraceAxis[], inherited: RsfHeader): HeaderEntry[] {
  return AXIS_NUMBERS.flatMap((number, index): HeaderEntry[] => {
    const axis = axes.at(index);
    if (!axis) return inherited.get(`n${number}`) === undefined ? [] : [[`n${number}`, 1]];
    const words = Object.entries({ n: axis.size, o: axis.origin, d: axis.step, label: axis.label });
    return words.flatMap(([letter, value]) => (value === undefined ? [] : [[`${letter}${number}`, value] as const]));
  });
}

/** For a conversion to a format that is only a list of traces. A tah stream's axes mean nothing already. */
export function describeDroppedAxes({ name, fileHeader: { fields } }: ComponentInfo, formatLabel: string): Notice[] {
  const isStream = 'n1_traces' in fields && fields.n1 !== fields.n1_traces;
  const axes = AXIS_NUMBERS.filter((axis) => Number(fields[`n${axis}`]) > 1 && fields[`label${axis}`] !== 'trace');
  const names = axes.flatMap((axis) => ['n', 'o', 'd', 'label', 'unit'].map((letter) => `${letter}${axis}`));
  const words = names.filter((word) => word in fields).map((word) => `${word}=${fields[word]}`);
  if (isStream || words.length === 0) return [];
  const message = `${formatLabel} has no axes, so these words of ${name} are dropped: ${words.join(' ')}.`;
  return [note('not-converted', `${message} The traces keep their order and their headers.`)];
}

/** RSF times are in seconds unless `unit1` says milliseconds. */
export function timingIn(header: RsfHeader): { intervalS: number | null; startS: number } {
  const toSeconds = (time = 0) => (isInMilliseconds(header) ? tidyNumber(time / 1000) : time);
  const intervalS = toSeconds(header.number('d1'));
  return { intervalS: intervalS > 0 ? intervalS : null, startS: toSeconds(header.number('o1')) };
}

const isInMilliseconds = (header: RsfHeader): boolean => /^(ms|msec|milliseconds?)$/i.test(header.get('unit1') ?? '');

/** Sets words in the record that starts at byte `recordStart`. */
export type HeaderFiller = (records: DataView, recordStart: number, traceIndex: number) => void;

export const keyOfAxis = (layout: RecordLayout, { label }: TraceAxis): HeaderWord | undefined =>
  layout.words.find(({ name }) => name === label);

/** In 32-bit floats, as in Madagascar, except that whole numbers stay exact however large. */
function positionOn(origin: number, step: number, index: number): number {
  if (Number.isInteger(origin) && Number.isInteger(step)) return origin + index * step;
  return Math.fround(Math.fround(origin) + Math.fround(index * Math.fround(step)));
}

/** Sets each key that labels an axis to origin + index * step, and each of `constants`. Integer words are rounded. */
export function fillerFromAxes(
  layout: RecordLayout,
  axes: readonly TraceAxis[],
  constants: Record<string, number>,
): HeaderFiller {
  const setters: [HeaderWord | undefined, (traceIndex: number) => number][] = [];
  axes.forEach((axis, index) => {
    const { size, origin, step } = axis;
    const stride = cellCount(axes.slice(0, index));
    if (origin === undefined || step === undefined) return;
    setters.push([keyOfAxis(layout, axis), (trace) => positionOn(origin, step, Math.floor(trace / stride) % size)]);
  });
  for (const [name, value] of Object.entries(constants)) setters.push([lookUpWord(layout, name), () => value]);
  return (records, recordStart, traceIndex) => {
    for (const [word, valueAt] of setters) {
      if (!word) continue;
      const value = word.type === 'float32' ? valueAt(traceIndex) : roundHalfAway(valueAt(traceIndex));
      writeWord(records, recordStart + layout.headerOffset, word, layout.headerByteOrder, value);
    }
  };
}
