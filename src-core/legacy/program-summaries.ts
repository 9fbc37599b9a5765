/** Apart from the programs themselves, so that listing them loads nothing else. */
export const OLD_PROGRAM_SUMMARIES = {
  sftahread: 'Read traces and their headers into a tah stream',
  sftahsort: 'Read traces into a tah stream, sorted and selected by header keys',
  sftahmute: 'Zero each trace above a time that depends on its offset',
  sftahnmo: 'Apply or remove normal moveout',
  sftahstack: 'Stack each run of traces that agree in the given keys',
  sftahmakeskey: 'Number the traces of each gather',
  sftahheadermath: 'Set a header key from an expression of the others',
  sftahgethw: 'Print header keys, one line for each trace',
  sftahwrite: 'Write a tah stream to files, and pass it on',
  sumedian: 'Remove or keep events along a curve, by a mix or a median across traces',
} as const;

export type OldProgramName = keyof typeof OLD_PROGRAM_SUMMARIES;
