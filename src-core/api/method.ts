import * as z from 'zod';

export interface Method<Input extends z.ZodType = z.ZodType, Output extends z.ZodType = z.ZodType> {
  input: Input;
  output: Output;
}
export type MethodTable = Record<string, Method>;

/** The input of a method that takes none, or the output of one that returns none. */
export const nothing = z.void();

export const defineMethod = <Input extends z.ZodType, Output extends z.ZodType>(method: Method<Input, Output>) =>
  method;

/** A method whose result is too large for JSON: a small header, and bytes that travel as they are. */
export function defineBinaryMethod<Input extends z.ZodType, Header extends z.ZodType>(method: {
  input: Input;
  header: Header;
}) {
  const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
  return { input: method.input, output: z.object({ header: method.header, bytes }), isBinary: true as const };
}

export interface CallContext {
  /** Aborted when the caller cancels, and when the engine shuts down. */
  signal: AbortSignal;
}

export type Handlers<Table extends MethodTable> = {
  [Name in keyof Table]: (
    input: z.output<Table[Name]['input']>,
    call: CallContext,
  ) => z.input<Table[Name]['output']> | Promise<z.input<Table[Name]['output']>>;
};
