/** Revision 2 of SEG-Y may name a trace header in bytes 233-240: "SEG" and five digits, in ASCII or EBCDIC. */
export const HEADER_NAME_OFFSET = 232;
export const HEADER_NAME_BYTES = 8;
const HEADER_NAME_STARTS = [
  [0x53, 0x45, 0x47, 0x30],
  [0xe2, 0xc5, 0xc7, 0xf0],
];

export const hasHeaderName = (header: Uint8Array): boolean =>
  HEADER_NAME_STARTS.some((start) => start.every((code, index) => header[HEADER_NAME_OFFSET + index] === code));
