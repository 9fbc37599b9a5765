import { range, sum } from 'd3';
import { zeroMatrix, type Matrix } from '../linear-system.ts';
import { createChannels, createStripper, dot, spanWithin, type Channels } from './channels.ts';
import { taperAt, windowSpan } from './layer-delay.ts';
import type { Line } from './line-data.ts';
import type { LineLayer } from './measure-layer.ts';
import { spreadIndices } from './texture.ts';

/** A layer with the errors of its mean angle and mean delay along the line. */
export interface RefinedLayer extends LineLayer {
  angleError: number;
  delayError: number;
}

/** Radians, and periods: small enough for a one-sided difference, large enough for single precision. */
const NUDGE = 2e-4;
/** The means are known far better than they can be trusted long before this many stations. */
const MOST_STATIONS = 600;
const NOISE_STATIONS = 24;
/** In the same units. A longer step means that the model does not fit, and is not taken. */
const LONGEST_STEP = 0.15;

/**
 * Each layer has two residuals: the leftover across its angle throughout its thickness, and the gap between its
 * aligned waves on its bottom. These are their sums of products with their derivatives by every parameter.
 */
interface Sums {
  energy: number;
  samples: number;
  gradient: Float64Array;
  normal: Matrix;
  /** As `normal` with the taper applied twice, which is how noise reaches the gradient. */
  spread: Matrix;
}

function createSums(size: number): Sums {
  return {
    energy: 0,
    samples: 0,
    gradient: new Float64Array(size),
    normal: zeroMatrix(size),
    spread: zeroMatrix(size),
  };
}

/** Strips a station layer by layer and gives the residuals, then again with each parameter nudged in turn. */
function createDifferentiator(line: Line, layers: readonly LineLayer[]) {
  const { sampleCount, period } = line;
  const stripper = createStripper(sampleCount);
  const stages = layers.map(() => createChannels(sampleCount));
  const scratch = createChannels(sampleCount);

  function walk(input: Channels, station: number, from: number, nudged: number): Float32Array[] {
    const deepest = layers[layers.length - 1].centres[station] + 4 * period;
    const residuals: Float32Array[] = [];
    for (let index = from; index < layers.length; index++) {
      const { angle, delay, spans, centres, window } = layers[index];
      const [own, bottom] = [spans[station], windowSpan(centres[station], window, sampleCount)];
      const output = nudged < 0 ? stages[index] : scratch;
      const turned = angle.values[station] + (nudged === 2 * index ? NUDGE : 0);
      const shift = delay.values[station] + (nudged === 2 * index + 1 ? NUDGE * period : 0);
      residuals[2 * index] = leftoverOf(input, turned, own.first, own.end);
      const span = spanWithin(bottom.first - 2 * period, deepest, sampleCount);
      const { along, across } = stripper.strip(input, turned, shift, span, output);
      residuals[2 * index + 1] = along
        .slice(bottom.first, bottom.end)
        .map((one, at) => (one - across[bottom.first + at]) / 2);
      input = output;
    }
    return residuals;
  }

  return (input: Channels, station: number) => {
    const residuals = walk(input, station, 0, -1);
    const nudged = range(2 * layers.length).map((parameter) => {
      const from = parameter >> 1;
      return walk(from === 0 ? input : stages[from - 1], station, from, parameter);
    });
    // A residual depends only on the parameters of its own layer and of those above.
    const derivatives = residuals.map((residual, index) =>
      nudged.slice(0, index - (index % 2) + 2).map((moved) => slopeOf(moved[index], residual)),
    );
    return { residuals, derivatives };
  };
}

function leftoverOf({ xi, eta }: Channels, angle: number, first: number, end: number): Float32Array {
  const [c, s] = [Math.cos(2 * angle), Math.sin(2 * angle)];
  const leftover = new Float32Array(end - first);
  for (let at = first; at < end; at++) leftover[at - first] = c * eta[at] - s * xi[at];
  return leftover;
}

function slopeOf(moved: Float32Array, residual: Float32Array): Float32Array {
  for (let at = 0; at < moved.length; at++) moved[at] = (moved[at] - residual[at]) / NUDGE;
  return moved;
}

function addStation(sums: Sums, residual: Float32Array, derivatives: Float32Array[], taper: Float32Array | null) {
  const whole = { first: 0, end: residual.length };
  const weigh = (trace: Float32Array) => (taper ? trace.map((value, at) => value * taper[at]) : trace);
  const weighted = derivatives.map(weigh);
  sums.energy += dot(weigh(residual), residual, whole);
  sums.samples += taper ? sum(taper) : residual.length;
  weighted.forEach((first, row) => {
    sums.gradient[row] += dot(first, residual, whole);
    for (let column = 0; column <= row; column++) {
      const product = dot(first, derivatives[column], whole);
      sums.normal[row][column] += product;
      sums.spread[row][column] += taper ? dot(first, weighted[column], whole) : product;
    }
  });
}

function sumStations(
  line: Line,
  layers: readonly LineLayer[],
  inputs: Map<number, Channels>,
  afterStation: () => void,
): Sums[] {
  const differentiate = createDifferentiator(line, layers);
  const sums = range(2 * layers.length).map(() => createSums(2 * layers.length));
  for (const [station, input] of inputs) {
    const { residuals, derivatives } = differentiate(input, station);
    residuals.forEach((residual, index) => {
      const { centres, window } = layers[index >> 1];
      const { first } = windowSpan(centres[station], window, line.sampleCount);
      const taper = index % 2 === 0 ? null : residual.map((_, at) => taperAt(first + at - centres[station], window));
      addStation(sums[index], residual, derivatives[index], taper);
    });
    afterStation();
  }
  return sums;
}

/** Stations of pure noise, pieced together from 12 - 21. */
function noiseStations({ noise }: Line): Map<number, Channels> {
  const borrowed = (station: number, thirds: number) =>
    noise[(station + Math.ceil((thirds * noise.length) / 3)) % noise.length];
  return new Map(
    spreadIndices(noise.length, NOISE_STATIONS).map((station) => [
      station,
      { xi: noise[station], eta: borrowed(station, 1), zeta: borrowed(station, 2) },
    ]),
  );
}

/** Gauss-Jordan; null unless the matrix is positive definite. */
function invert(matrix: Matrix): Matrix | null {
  const rows = matrix.map((row) => row.slice());
  for (const [at, pivotRow] of rows.entries()) {
    const pivot = pivotRow[at];
    if (!(pivot > 0)) return null;
    pivotRow[at] = 1;
    pivotRow.forEach((value, column) => (pivotRow[column] = value / pivot));
    for (const row of rows.filter((other) => other !== pivotRow)) {
      const factor = row[at];
      row[at] = 0;
      pivotRow.forEach((value, column) => (row[column] -= factor * value));
    }
  }
  return rows;
}

/** The step in each parameter and its error, with every residual weighted by its own variance. */
function solveTogether(line: Line, layers: readonly LineLayer[], sums: Sums[], ofNoise: Sums[], noiseScale: number) {
  const repeats = line.correlationLength * line.lateralLength;
  const variances = sums.map(({ energy, samples, normal }, index) => {
    // Where a bottom is unmarked its own gap counts for less, so that the layers below have more say in its delay.
    const slack = index % 2 === 1 && index < sums.length - 1 ? layers[index >> 1].slack / line.period : 0;
    return energy / samples + (1e-6 / samples + slack ** 2 / repeats) * normal[index][index] || Infinity;
  });
  const combine = (pick: (index: number) => Matrix) =>
    zeroMatrix(sums.length).map((blank, row) =>
      blank.map((_, column) =>
        sum(variances, (variance, index) => pick(index)[Math.max(row, column)][Math.min(row, column)] / variance),
      ),
    );
  const [normal, spread] = [combine((index) => sums[index].normal), combine((index) => sums[index].spread)];
  const noise = combine((index) => ofNoise[index].normal);
  // Noise in the derivatives makes the misfit look more sharply curved than it is.
  const lessNoise = (share: number) =>
    normal.map((row, i) => row.map((one, j) => one - share * noiseScale * noise[i][j]));
  const inverse = invert(lessNoise(1)) ?? invert(lessNoise(0.5)) ?? invert(normal);
  const gradient = sums.map((_, row) => sum(variances, (variance, index) => sums[index].gradient[row] / variance));
  return inverse?.map((row) => ({
    step: -sum(row, (one, column) => one * gradient[column]),
    error: Math.sqrt(repeats * sum(row, (one, i) => one * sum(row, (other, j) => spread[i][j] * other))),
  }));
}

/**
 * One Gauss-Newton step on the mean angle and mean delay of all resolved layers at once. What a layer leaves unstripped
 * shows in those below, so they help to measure it, and their errors include its errors.
 */
export function refineTogether(
  line: Line,
  layers: readonly LineLayer[],
  onProgress: (fraction: number) => void,
): RefinedLayer[] {
  const resolved = layers.filter((layer) => layer.resolved);
  const unrefined = (layer: LineLayer): RefinedLayer => ({
    ...layer,
    angleError: sum(layer.angle.errors) / layer.angle.errors.length,
    delayError: sum(layer.delay.errors) / layer.delay.errors.length,
  });
  if (resolved.length === 0) return layers.map(unrefined);
  const noise = noiseStations(line);
  const chosen = new Map(spreadIndices(line.stations.length, MOST_STATIONS).map((at) => [at, line.stations[at]]));
  let done = 0;
  const sums = sumStations(line, resolved, chosen, () => onProgress(++done / chosen.size));
  const ofNoise = sumStations(line, resolved, noise, () => undefined);
  const solution = solveTogether(line, resolved, sums, ofNoise, chosen.size / noise.size);
  if (!solution) return layers.map(unrefined);

  const isTaken = solution.every(({ step }) => Math.abs(step) < LONGEST_STEP);
  return layers.map((layer) => {
    if (!layer.resolved) return unrefined(layer);
    const [turn, shift] = solution.slice(2 * resolved.indexOf(layer));
    const moved = (values: Float64Array, step: number) => values.map((value) => value + (isTaken ? step : 0));
    const errorOf = ({ step, error }: typeof turn) => (isTaken ? error : Math.hypot(error, step));
    return {
      ...layer,
      angle: { ...layer.angle, values: moved(layer.angle.values, turn.step) },
      delay: { ...layer.delay, values: moved(layer.delay.values, shift.step * line.period) },
      angleError: errorOf(turn),
      delayError: errorOf(shift) * line.period,
    };
  });
}
