import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRandom } from '../../src-core/synthetic/random.ts';

const radians = (degrees) => (degrees * Math.PI) / 180;

function ricker(timeS, peakHz) {
  const square = (Math.PI * peakHz * timeS) ** 2;
  return (1 - 2 * square) * Math.exp(-square);
}

/** The motion along any azimuth at any time, from the definition of splitting and with no sampled shift. */
export function splitWave({ fastDeg = 30, delayS = 1.2, polarisationDeg = 75, arrivalS = 30, peakHz = 0.15 } = {}) {
  const offset = radians(polarisationDeg - fastDeg);
  return (azimuthDeg, timeS) =>
    Math.cos(offset) * ricker(timeS - arrivalS, peakHz) * Math.cos(radians(azimuthDeg - fastDeg)) +
    Math.sin(offset) * ricker(timeS - arrivalS - delayS, peakHz) * Math.sin(radians(azimuthDeg - fastDeg));
}

/** With white noise. */
export function recordOf(wave, { intervalS = 0.1, count = 600, noise = 0, seed = 1 } = {}) {
  const random = createRandom(seed);
  const [north, east] = [0, 90].map((azimuthDeg) =>
    Float64Array.from({ length: count }, (_, index) => wave(azimuthDeg, index * intervalS) + noise * random.normal()),
  );
  const description = { name: 'made', startTime: null, backAzimuthDeg: null, markedWindowS: null, components: [] };
  return { ...description, intervalS, north, east };
}

export const SETTINGS = { windowS: [21, 41], maxDelayS: 4, band: null, polarisationDeg: null };

/** A SAC file laid out by byte position, independently of the product's writer. Null leaves a field undefined. */
export function sacBytes(samples, fields = {}) {
  const { little = true, version = 6, delta = 0.1, b = 0, year = 2020, second = 0, millisecond = 0 } = fields;
  const { cmpaz = null, cmpinc = 90, baz = null, a = null, f = null, station = 'TEST', channel = null } = fields;
  const bytes = Buffer.alloc(632 + 4 * samples.length + (version === 7 ? 176 : 0));
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const floats = { 0: delta, 12: fields.scale, 20: b, 32: a, 80: f, 208: baz, 228: cmpaz, 232: cmpinc };
  const date = { 280: year, 284: 100, 288: 12, 292: 0, 296: second, 300: millisecond };
  const integers = { ...date, 304: version, 316: samples.length, 340: 1, 420: 1 };
  for (let at = 0; at < 280; at += 4) view.setFloat32(at, floats[at] ?? -12345, little);
  for (let at = 280; at < 440; at += 4) view.setInt32(at, integers[at] ?? -12345, little);
  for (let at = 440; at < 632; at += 8) bytes.write(({ 440: station, 600: channel }[at] ?? '-12345').padEnd(8), at);
  samples.forEach((value, index) => view.setFloat32(632 + 4 * index, value, little));
  if (version === 7)
    [delta, b].forEach((value, place) => view.setFloat64(bytes.length - 176 + 8 * place, value, little));
  return bytes;
}

/** Writes what a sensor along `points` records from `startS` on, and returns the path. */
export function writeSac(folder, channel, wave, { points, startS = 0, count = 600, ...fields }) {
  const samples = Array.from({ length: count }, (_, index) => wave(points, startS + index * (fields.delta ?? 0.1)));
  const path = join(folder, `${fields.station ?? 'TEST'}.${channel}`);
  writeFileSync(path, sacBytes(samples, { channel, cmpaz: points, b: startS, ...fields }));
  return path;
}

export const writeSacPair = (folder, wave, fields = {}) => [
  writeSac(folder, 'BHN', wave, { points: 0, ...fields }),
  writeSac(folder, 'BHE', wave, { points: 90, ...fields }),
];
