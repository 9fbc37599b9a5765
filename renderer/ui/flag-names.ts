/** The engine's remedies name the command line's flags. In a dialog, each should name the field that does the same. */
export function withFieldNames(message: string, fields: Partial<Record<string, string>>): string {
  return message.replace(/(pass )?--([a-z-]+)( [A-Z]+\b)?/g, (whole, pass: string | undefined, flag: string) => {
    const label = fields[flag];
    return label === undefined ? whole : `${pass ? 'use ' : ''}"${label}"`;
  });
}
