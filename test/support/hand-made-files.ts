// Trace files built and taken apart byte by byte from the published layouts, with no help from the code under test.
import { readFileSync, writeFileSync } from 'node:fs';

export const FOUR = ['11', '12', '21', '22'];

/** Offset and size of the trace header words that tests set. */
const WORDS = {
  tracl: [0, 4],
  fldr: [8, 4],
  cdp: [20, 4],
  trid: [28, 2],
  offset: [36, 4],
  gelev: [40, 4],
  scalel: [68, 2],
  scalco: [70, 2],
  sx: [72, 4],
  tstat: [102, 2],
  delrt: [108, 2],
  ns: [114, 2],
  dt: [116, 2],
  iline: [188, 4],
  tscalar: [214, 2],
  unass1: [232, 4],
};
const SIS_WORDS = {
  SrPtXC: [44, 4],
  InTrCn: [76, 4],
  TVPT20: [176, 2],
  RecNum: [210, 2],
  TrcNum: [212, 2],
  PrRcNm: [218, 2],
  DphInd: [242, 2],
  StaCor: [248, 2],
};
const BYTES_OF_CODE = { 1: 4, 2: 4, 3: 2, 5: 4, 6: 8, 7: 3, 8: 1, 9: 8, 10: 4, 11: 2, 12: 8, 15: 3, 16: 1 };

export function ibmWord(value) {
  if (value === 0) return 0;
  let [fraction, exponent] = [Math.abs(value), 64];
  while (fraction >= 1) [fraction, exponent] = [fraction / 16, exponent + 1];
  while (fraction < 1 / 16) [fraction, exponent] = [fraction * 16, exponent - 1];
  const scaled = fraction * 2 ** 24;
  const nearestEven = scaled % 1 === 0.5 ? 2 * Math.round(scaled / 2) : Math.round(scaled);
  if (nearestEven === 2 ** 24) return ibmWord(Math.sign(value) * 16 ** (exponent - 64));
  return (value < 0 ? 2 ** 31 : 0) + exponent * 2 ** 24 + nearestEven;
}

export const ibmValue = (word) =>
  (word >= 2 ** 31 ? -1 : 1) * ((word % 2 ** 24) / 2 ** 24) * 16 ** ((Math.floor(word / 2 ** 24) % 128) - 64);

function putInteger(bytes, offset, size, value, little) {
  let rest = BigInt.asUintN(8 * size, BigInt(value));
  for (let index = 0; index < size; index++, rest >>= 8n)
    bytes[offset + (little ? index : size - 1 - index)] = Number(rest & 255n);
}

function sampleBytes(samples, code, little) {
  const size = BYTES_OF_CODE[code];
  const bytes = Buffer.alloc(size * samples.length);
  Array.from(samples).forEach((value, index) => {
    if (code === 5) bytes[little ? 'writeFloatLE' : 'writeFloatBE'](value, 4 * index);
    else if (code === 6) bytes[little ? 'writeDoubleLE' : 'writeDoubleBE'](value, 8 * index);
    else putInteger(bytes, size * index, size, code === 1 ? ibmWord(value) : value, little);
  });
  return bytes;
}

function headerBytes(length, table, values, little, filler) {
  const bytes = Buffer.alloc(length);
  filler?.(bytes);
  for (const [name, value] of Object.entries(values)) putInteger(bytes, ...table[name], value, little);
  return bytes;
}

/** `traces` are `{ samples, ...words }`; `filler` may scribble on each header before its words are set. */
export function suBytes(traces, { little = true, dt = 2000, code = 5, samplesLittle = little, filler } = {}) {
  return Buffer.concat(
    traces.flatMap(({ samples, ...words }, index) => [
      headerBytes(
        240,
        WORDS,
        { cdp: 101 + index, trid: 1, delrt: 0, tscalar: 0, ns: samples.length, dt, ...words },
        little,
        filler,
      ),
      sampleBytes(samples, code, samplesLittle),
    ]),
  );
}

/** `binary` sets further words of the file header: `{ byte counted from 1: [size, value] }`. */
export function segyBytes(traces, { little = false, dt = 2000, code = 5, binary = {}, filler } = {}) {
  const header = Buffer.alloc(3600).fill(0x40, 0, 3200).fill(0xc3, 0, 1);
  const words = { 3217: [2, dt], 3221: [2, traces[0].samples.length], 3225: [2, code], ...binary };
  for (const [byte, [size, value]] of Object.entries(words)) putInteger(header, byte - 1, size, value, little);
  return Buffer.concat([header, suBytes(traces, { little, dt, code, filler })]);
}

export function sisBytes(
  traces,
  { tracesPerRecord = traces.length, intervalMs = 2, unitScale = 1e-3, padding = 0 } = {},
) {
  const block = (body) => [headerBytes(4, { length: [0, 4] }, { length: body.length }, false), body];
  const table = {
    NumTrc: [48, 4],
    NumRec: [52, 4],
    SmpInt: [56, 4],
    NumSmp: [60, 4],
    Format: [64, 2],
    HlhByt: [1002, 2],
  };
  const counts = {
    NumTrc: tracesPerRecord,
    NumRec: Math.ceil(traces.length / tracesPerRecord),
    NumSmp: traces[0].samples.length,
  };
  const line = headerBytes(1004, table, { ...counts, SmpInt: intervalMs, Format: 3, HlhByt: 4 }, false);
  line.writeFloatBE(unitScale, 696);
  const bodies = traces.map(({ samples, ...words }, index) =>
    Buffer.concat([
      headerBytes(256, SIS_WORDS, { DphInd: 101 + index, ...words }, false),
      sampleBytes(samples, 5, false),
      Buffer.alloc(padding),
    ]),
  );
  return Buffer.concat([line, ...bodies].flatMap(block));
}

/** `tracesOf(component index)` gives each file's traces. */
export function writeSet(root, tracesOf, build = segyBytes, options = {}) {
  FOUR.forEach((component, index) => writeFileSync(`${root}.${component}`, build(tracesOf(index), options)));
  return FOUR.map((component) => `${root}.${component}`);
}

export function parseTrace(record, { table = WORDS, headerLength = 240, code = 5, little = false } = {}) {
  const order = little ? 'LE' : 'BE';
  const readSample = {
    1: (at) => ibmValue(record[`readUInt32${order}`](at)),
    5: (at) => record[`readFloat${order}`](at),
    6: (at) => record[`readDouble${order}`](at),
  }[code];
  const size = BYTES_OF_CODE[code];
  return {
    ...Object.fromEntries(
      Object.entries(table).map(([name, [offset, length]]) => [name, record[`readInt${order}`](offset, length)]),
    ),
    header: record.subarray(0, headerLength),
    samples: Array.from({ length: (record.length - headerLength) / size }, (_, index) =>
      readSample(headerLength + size * index),
    ),
  };
}

const cut = (bytes, length) =>
  Array.from({ length: bytes.length / length }, (_, index) => bytes.subarray(index * length, (index + 1) * length));

export function parseSegy(path, { little = false } = {}) {
  const bytes = readFileSync(path);
  const [sampleCount, code] = [3220, 3224].map((at) => bytes[little ? 'readUInt16LE' : 'readUInt16BE'](at));
  return cut(bytes.subarray(3600), 240 + sampleCount * BYTES_OF_CODE[code]).map((record) =>
    parseTrace(record, { code, little }),
  );
}

export function parseSu(bytes, { little = true } = {}) {
  return cut(bytes, 240 + 4 * bytes[little ? 'readUInt16LE' : 'readUInt16BE'](114)).map((record) =>
    parseTrace(record, { little }),
  );
}

/** A big-endian file with control words. */
export function parseSis(path) {
  const bytes = readFileSync(path);
  const line = bytes.subarray(4, 4 + bytes.readInt32BE(0));
  const history = [];
  for (let at = 1004; history.length < line.readInt16BE(1000); at += 2 + line.readInt16BE(at)) {
    history.push(line.toString('utf8', at + 2, at + 2 + line.readInt16BE(at)));
  }
  const traces = cut(bytes.subarray(4 + line.length), 260 + 4 * line.readInt32BE(60)).map((block) => ({
    controlWord: block.readInt32BE(0),
    ...parseTrace(block.subarray(4), { table: SIS_WORDS, headerLength: 256 }),
  }));
  return {
    line,
    history,
    traces,
    NumTrc: line.readInt32BE(48),
    NumRec: line.readInt32BE(52),
    HlhByt: line.readInt16BE(1002),
  };
}

/** A 25 Hz Ricker wavelet of height 1, sampled every 2 ms from time zero. */
export function ricker(peakMs, sampleCount = 200, scale = 1) {
  return Array.from({ length: sampleCount }, (_, index) => {
    const square = (Math.PI * 25 * (0.002 * index - peakMs / 1000)) ** 2;
    return scale * (1 - 2 * square) * Math.exp(-square);
  });
}

export const largestDifference = (a, b) =>
  Array.from(a).reduce(
    (most, value, index) => Math.max(most, Math.abs(value - b[index])),
    a.length === b.length ? 0 : Infinity,
  );
