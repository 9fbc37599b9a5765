import { usageError } from '../../model/errors.ts';
import { AXIS_NUMBERS, type MappedAxis } from '../../model/mapped-axis.ts';
import { warning, type Notify } from '../../model/notice.ts';
import type { Step } from '../../model/recipe.ts';
import { toNumber, type Arguments } from '../arguments.ts';
import type { OldProgram } from '../program.ts';

const MOST_CELLS = 2 ** 32;

const INPUT_PARAMETERS = {
  'input=': 'The traces: RSF, SEG-Y, SU or SIS. Standard input by default, which needs headers=.',
  'headers=': 'The trace headers of RSF input; NAME_hdr.rsf for NAME.rsf by default.',
};

export const sftahread: OldProgram = {
  name: 'sftahread',
  suite: 'Madagascar',
  example: 'sftahread input=gathers.rsf',
  parameters: { ...INPUT_PARAMETERS, 'makeheader=n': 'y sets ns, dt, and each key that labels an axis of the file.' },
  notes: 'Every trace is read in file order, including the empty cells of a mapped file.',
  translate: (args) => ({ kind: 'read', input: args.text('input'), makeHeader: args.isYes('makeheader') }),
};

function parseSortTerm(term: string) {
  const match = /^([+-]?)([^:+-][^:]*)(?::([^,]+),([^,]+)(?:,([^,]+))?)?$/.exec(term);
  if (!match) {
    throw usageError(`"${term.slice(0, 60)}" is not a sort term.`, 'Write [+|-]key[:min,max[,inc]].', 'sort');
  }
  const [sign, key] = [match[1], match[2]];
  const [min, max, step = 0] = [3, 4, 5].map((group) => {
    const text = match.at(group);
    return text === undefined ? undefined : toNumber(text, 'sort');
  });
  return { key, isDescending: sign === '-', ranges: min === undefined ? [] : [{ key, min, max, step }] };
}

function sortStep(text: string): Step {
  const terms = text.split(/\s+/).map(parseSortTerm);
  const deciding = terms.filter((term) => terms.find(({ key }) => key === term.key) === term);
  const parameters = {
    keys: deciding.map(({ key }) => key),
    descending: deciding.filter(({ isDescending }) => isDescending).map(({ key }) => key),
    ranges: terms.flatMap(({ ranges }) => ranges),
    dropEmpty: true,
    unscaled: true,
  };
  return { operator: 'sort', parameters };
}

export const sftahsort: OldProgram = {
  name: 'sftahsort',
  suite: 'Madagascar',
  example: 'sftahsort input=shots.rsf sort="xline:600,601 offset"',
  parameters: {
    ...INPUT_PARAMETERS,
    'sort=': 'Terms [+|-]key[:min,max[,inc]] with spaces between, most significant first; - sorts downwards.',
  },
  oldNames: { keys: 'sort' },
  notes: 'Ties keep their order. Traces outside a range, or with a header of zeros, are dropped and counted.',
  translate: (args) => ({
    kind: 'read',
    input: args.text('input'),
    makeHeader: false,
    sort: sortStep(args.required('sort')),
  }),
};

const axisParameters = (axis: number) => ['label', 'n', 'o', 'd'].map((letter) => `${letter}${axis}`);

function mappedAxis(args: Arguments, axis: number): MappedAxis {
  const [label, size, origin, step] = [
    args.text(`label${axis}`),
    args.integer(`n${axis}`, 1),
    args.number(`o${axis}`),
    args.number(`d${axis}`),
  ];
  if (label === undefined || size === undefined || origin === undefined || step === undefined) {
    const missing = axisParameters(axis).filter((name) => !args.has(name));
    const remedy = `Add ${missing.map((name) => `${name}=`).join(' ')}, or write the traces in order with mode=seq.`;
    throw usageError(`Axis ${axis} needs a label, n, o and d.`, remedy, missing[0]);
  }
  if (step === 0) throw usageError('An axis cannot have a step of 0.', 'Give the distance between cells.', `d${axis}`);
  return { label, size, origin, step };
}

function outputAxes(args: Arguments, notify: Notify): MappedAxis[] | null {
  const mode = args.text('mode') ?? 'mapped';
  if (mode !== 'mapped' && mode !== 'seq')
    throw usageError(`There is no mode "${mode}".`, 'Use mapped or seq.', 'mode');
  const given = AXIS_NUMBERS.filter((axis) => axisParameters(axis).some((name) => args.has(name)));
  const used = mode === 'seq' ? [] : [2, ...given.filter((axis, index) => axis > 2 && axis === index + 2)];
  const axes = used.map((axis) => mappedAxis(args, axis));
  for (const axis of given.filter((number) => !used.includes(number))) {
    const reason = mode === 'seq' ? 'mode=seq writes the traces in order' : 'an axis before it is missing';
    notify(warning('axis-ignored', `Axis ${axis} is ignored, because ${reason}.`));
  }
  if (axes.reduce((cells, { size }) => cells * size, 1) > MOST_CELLS) {
    throw usageError(`The axes make more than ${MOST_CELLS} cells.`, 'Check n2, n3 and so on.');
  }
  return mode === 'seq' ? null : axes;
}

export const sftahwrite: OldProgram = {
  name: 'sftahwrite',
  suite: 'Madagascar',
  example: 'sftahwrite output=stack.rsf label2=cdp o2=1 d2=1 n2=200 >/dev/null',
  parameters: {
    'output=': 'The file of traces. A name that ends in .sgy, .segy, .su or .sis gets that format.',
    'outheaders=': 'The file of trace headers; NAME_hdr.rsf for NAME.rsf by default.',
    'mode=mapped': 'mapped places each trace by its headers; seq writes them in order of arrival.',
    'label#=': 'The header key of axis #, from 2 on.',
    'n#=': 'Its number of cells.',
    'o#=': "The key's value in its first cell.",
    'd#=': "The key's step from cell to cell.",
    'datapath=': 'A prefix for the data files; otherwise from .datapath or DATAPATH, or beside the header.',
  },
  notes:
    'A trace that is outside the axes, or more than 1 % of a step from a cell, is dropped. The last trace to reach a ' +
    'cell wins. Both losses are counted and reported. The files appear only when the stream has ended well.',
  translate: (args, { notify }) => ({
    kind: 'write',
    output: args.required('output'),
    outputHeaders: args.text('outheaders'),
    dataPath: args.text('datapath'),
    axes: outputAxes(args, notify),
  }),
};
