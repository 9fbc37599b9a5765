/** Where a fault lies. Traces, lines and columns count from 1 here, as the user counts them. */
export interface Place {
  file?: string;
  trace?: number;
  line?: number;
  column?: number;
  parameter?: string;
}

/** An error as plain data, for crossing a thread, a socket or IPC. */
export interface ErrorRecord {
  /** Stable and kebab-case. `usage` means that the command line is wrong, and exits with status 2. */
  code: string;
  problem: string;
  remedy: string;
  place: Place;
}

function describePlace({ file, trace, line, column, parameter }: Place): string {
  const counted = Object.entries({ trace, line, column }).flatMap(([noun, count]) =>
    count === undefined ? [] : [`${noun} ${count}`],
  );
  return [file, ...counted, parameter].filter((part) => part !== undefined).join(', ');
}

export function describeError({ problem, remedy, place }: ErrorRecord): string {
  const where = describePlace(place);
  return `${where ? `${where}: ` : ''}${problem} ${remedy}`.trim();
}

/** The one error that the product throws on purpose. `problem` and `remedy` are whole sentences. */
export class ShearstripError extends Error implements ErrorRecord {
  override readonly name = 'ShearstripError';

  constructor(
    readonly code: string,
    readonly problem: string,
    readonly remedy: string,
    readonly place: Place = {},
  ) {
    super(describeError({ code, problem, remedy, place }));
  }
}

export function usageError(problem: string, remedy: string, parameter?: string): ShearstripError {
  return new ShearstripError('usage', problem, remedy, { parameter });
}

export function cancelledError(): ShearstripError {
  return new ShearstripError('cancelled', 'The job was cancelled.', 'No output file was changed.');
}

export function toErrorRecord(error: unknown): ErrorRecord {
  if (error instanceof ShearstripError) {
    return { code: error.code, problem: error.problem, remedy: error.remedy, place: error.place };
  }
  return {
    code: 'internal',
    problem: `Unexpected failure: ${error instanceof Error ? error.message : String(error)}.`,
    remedy: 'This is a fault in Shearstrip; please report it with the steps that led to it.',
    place: {},
  };
}

export function fromErrorRecord({ code, problem, remedy, place }: ErrorRecord): ShearstripError {
  return new ShearstripError(code, problem, remedy, place);
}
