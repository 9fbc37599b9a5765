import { expect } from 'vitest';
import { readPicks } from '../../src-core/formats/picks/read-picks.ts';
import { ShearstripError } from '../../src-core/model/errors.ts';

/** The error that a call must throw. */
export function refusalOf(call) {
  let thrown;
  try {
    call();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(ShearstripError);
  return thrown;
}

/** A straight line of 4 ms traces, 12.5 m apart, in records of `perRecord`. */
export function straightSurvey({
  firstCdp = 101,
  traceCount = 20,
  perRecord = traceCount,
  startMs = 0,
  intervalMs = 4,
} = {}) {
  const along = (valueAt) => Float64Array.from({ length: traceCount }, (_, index) => valueAt(index));
  return {
    name: 'line',
    traceCount,
    sampleCount: 1001,
    intervalMs,
    startMs,
    cdps: () => along((index) => firstCdp + index),
    recordStarts: () => Array.from({ length: traceCount / perRecord }, (_, record) => record * perRecord),
    coordinates: () => ({ x: along((index) => 500000 + 12.5 * index), y: along(() => 6100000) }),
  };
}

/** Reads pick text, given whole or as lines, and keeps the notices. */
export function readPickText(text, options = {}, survey = null) {
  const notices = [];
  const request = { file: 'picks.txt', options, survey: () => survey, notify: (notice) => notices.push(notice) };
  const reading = readPicks(Array.isArray(text) ? `${text.join('\n')}\n` : text, request);
  const warnings = notices.filter(({ level }) => level === 'warning');
  return {
    ...reading,
    notices,
    warnings,
    picks: reading.horizons[0].picks,
    names: reading.horizons.map(({ name }) => name),
  };
}

const utf16 = (text) => Buffer.from(text, 'utf16le');

/** The ways that editors store one text. */
export const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE with a mark': (text) => utf16(`\ufeff${text}`),
  'UTF-16 BE with a mark': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 LE': utf16,
  'UTF-16 BE': (text) => utf16(text).swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'CR LF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'CR CR LF': (text) => Buffer.from(text.replaceAll('\n', '\r\r\n')),
  'a closing Ctrl-Z': (text) => Buffer.from(`${text}\x1a`),
};
