import { mean, median, sum } from 'd3';
import { toDegrees } from '../../model/angles.ts';
import { interpolate, type Horizon } from '../../model/curve.ts';
import { createChannels, type Channels } from './channels.ts';
import { findBottom } from './find-bottom.ts';
import { toSample, type Line } from './line-data.ts';
import { measureLayer, stripLayer, type LineLayer, type LineSettings } from './measure-layer.ts';
import { refineTogether } from './refine-together.ts';
import { followStructure, LEVELS_PER_PERIOD, type Structure } from './structure.ts';

export interface Layering {
  layers: LineLayer[];
  /** For each layer, how many samples above and below its bottom the change may lie; null where none was sought or found. */
  ranges: ([number, number] | null)[];
  /** A change was found under the last layer allowed. */
  isCutShort: boolean;
}

/** Called often, with the share of the current stage that is done. */
export type Tick = (fraction: number) => void;

/** Neighbours whose fast directions are closer than this are one layer. */
const LEAST_TURN_DEG = 8;
const THINNEST_LEVELS = 2 * LEVELS_PER_PERIOD;
/** In periods. */
const SLACK_THAT_MATTERS = 0.003;
/** Stripping may leave this share of the delay that it removed, but no more than this share of a period. */
const REMNANT = { ofStripped: 1 / 20, ofPeriod: 1 / 30 };

/** Measures layers one under another, each on data from which those above it have been stripped. */
function createDescent(line: Line, settings: LineSettings, known: readonly LineLayer[] = []) {
  const stripped = line.stations.map(({ xi, eta, zeta }): Channels => {
    const copy = createChannels(line.sampleCount);
    copy.xi.set(xi);
    copy.eta.set(eta);
    copy.zeta.set(zeta);
    return copy;
  });
  const layers = [...known];
  for (const layer of known) stripLayer(line, stripped, layer);
  const add = (guide: Float64Array) => {
    const layer = measureLayer(line, stripped, layers, guide, settings);
    stripLayer(line, stripped, layer);
    layers.push(layer);
  };
  return { stripped, layers, add };
}

/** How much later than the fast time an event under these layers lies in mean time. */
export function meanTimeLag(layers: readonly LineLayer[], station: number): number {
  return layers.reduce((lag, { resolved, delay }) => lag + (resolved ? Math.abs(delay.values[station]) / 2 : 0), 0);
}

export function measureBetweenHorizons(
  line: Line,
  horizons: readonly Horizon[],
  settings: LineSettings,
  tick: Tick,
): Layering {
  const { layers, add } = createDescent(line, settings);
  for (const { picks } of horizons) {
    tick(layers.length / horizons.length);
    // The layer's own delay is still unknown; a quarter of a period stands in for half of it.
    const lag = (station: number) => meanTimeLag(layers, station) + line.period / 4;
    add(Float64Array.from(line.cdps, (cdp, station) => toSample(line, interpolate(picks, cdp)) + lag(station)));
  }
  return { layers, ranges: layers.map(() => null), isCutShort: false };
}

function descend(line: Line, structure: Structure, settings: LineSettings, maxLayers: number, tick: Tick): Layering {
  let descent = createDescent(line, settings);
  const levelCount = structure[0].length - 1;
  const levelSamples = line.period / LEVELS_PER_PERIOD;
  const addLayerUnder = (top: number) => {
    const setting = { line, stripped: descent.stripped, structure, maxDelay: settings.maxDelay };
    const bottom = findBottom(setting, top, () => tick(top / levelCount));
    descent.add(Float64Array.from(structure, (levels) => (levels[bottom.level] + levels[bottom.level + 1]) / 2));
    return bottom;
  };
  const ranges: Layering['ranges'] = [];
  for (let top = 0; top < levelCount - THINNEST_LEVELS;) {
    if (ranges.length === maxLayers) return { layers: descent.layers, ranges, isCutShort: true };
    let { level, range } = addLayerUnder(top);
    // Delay left in by an unmarked bottom makes the next layer's angle drift, which can pass for another change.
    if (range && (descent.layers.at(-2)?.slack ?? 0) > SLACK_THAT_MATTERS * line.period) {
      const corrected = refineTogether(line, descent.layers, () => tick(top / levelCount));
      descent = createDescent(line, settings, corrected.slice(0, -1));
      ({ level, range } = addLayerUnder(top));
    }
    ranges.push(range && [(range[0] - level) * levelSamples, (range[1] - level) * levelSamples]);
    if (!range) break;
    top = level + LEVELS_PER_PERIOD;
  }
  return { layers: descent.layers, ranges, isCutShort: false };
}

function isSameRock(upper: LineLayer, lower: LineLayer): boolean {
  const fast = ({ angle, delay }: LineLayer, at: number) => angle.values[at] + (delay.values[at] < 0 ? Math.PI / 2 : 0);
  const turn = mean(upper.spans, (_, at) => Math.abs(Math.asin(Math.sin(fast(lower, at) - fast(upper, at)))));
  return toDegrees(turn ?? 0) < LEAST_TURN_DEG;
}

const usualDelay = ({ resolved, delay }: LineLayer) => (resolved ? (median(delay.values, Math.abs) ?? 0) : 0);

/** In quiet data, what imperfect stripping leaves behind stands clear of the noise and passes for weak or thin layers. */
function isRemnant(line: Line, layer: LineLayer, above: readonly LineLayer[]): boolean {
  const upper = above.at(-1);
  if (!upper) return false;
  const thickness = mean(layer.centres, (centre, at) => centre - upper.centres[at]) ?? 0;
  const mostLeft = Math.min(REMNANT.ofStripped * sum(above, usualDelay), REMNANT.ofPeriod * line.period);
  return thickness < line.period || usualDelay(layer) < mostLeft;
}

/** A bottom is idle if its layer does not split, or if the one below splits the same way. */
function findIdleBottom(line: Line, layers: readonly LineLayer[]): number {
  if (layers.length === 1) return -1;
  return layers.findIndex((layer, index) => {
    const lower = layers.at(index + 1);
    const splits = layer.resolved && !isRemnant(line, layer, layers.slice(0, index));
    return !splits || (lower?.resolved === true && isSameRock(layer, lower));
  });
}

/** Finds each bottom, measures and strips its layer, and goes on below; then drops the bottoms that divide nothing. */
export function findLayers(line: Line, settings: LineSettings, maxLayers: number, tick: Tick): Layering {
  let followed = 0;
  const structure = followStructure(line, () => tick((0.3 * ++followed) / line.stations.length));
  const found = descend(line, structure, settings, maxLayers, (fraction) => tick(0.3 + 0.7 * fraction));
  for (let idle = findIdleBottom(line, found.layers); idle >= 0; idle = findIdleBottom(line, found.layers)) {
    const { layers, add } = createDescent(line, settings);
    for (const { centres } of found.layers.toSpliced(idle, 1)) {
      tick(1);
      add(centres);
    }
    found.layers = layers;
    found.ranges.splice(idle, 1);
  }
  if (!found.isCutShort) found.ranges[found.ranges.length - 1] = null;
  return found;
}
