// A second forward model, which shares no code with src-core/synthetic: it adds up rays in time, not spectra.
import { randomLcg, randomNormal, randomUniform, range } from 'd3';

/** A causal, ringing wavelet, unlike the Ricker that the analysis usually meets. It peaks near 1. */
const dampedSine = (periods) =>
  periods <= 0 ? 0 : 24 * periods ** 2 * Math.exp(-3.6 * periods) * Math.sin(2 * Math.PI * periods);

/** Splits each ray, given as a source-by-receiver matrix, into the fast and slow ray of a layer. */
function crossLayer(rays, angleDeg, delayMs) {
  return rays.flatMap(({ matrix: [a, b, c, d], timeMs }) =>
    [0, 1].map((slowness) => {
      const radians = ((angleDeg + 90 * slowness) * Math.PI) / 180;
      const [x, y] = [Math.cos(radians), Math.sin(radians)];
      const [first, second] = [a * x + b * y, c * x + d * y];
      return { matrix: [first * x, first * y, second * x, second * y], timeMs: timeMs + slowness * delayMs };
    }),
  );
}

/**
 * Layers are `{angleDeg, bottomMs(cdp), delayMs(cdp)}`. Delay builds up unevenly within each, minor reflectors are
 * evenly strewn, and the noise is white. Returns the survey and its truth.
 */
export function traceRays({ layers, seed, cdpCount = 60, periodMs = 40, intervalMs = 2, noiseRms = 0.05 }) {
  const source = randomLcg(seed / 1000);
  const [between, normal] = [(low, high) => randomUniform.source(source)(low, high)(), randomNormal.source(source)()];
  const reflectors = layers.map(() => [
    ...range(7).map((at) => ({
      part: (at + between(0.7, 1.3)) / 8.5,
      strength: between(0.15, 0.45) * Math.sign(normal()),
    })),
    { part: 1, strength: Math.sign(normal()) },
  ]);
  const growths = layers.map(() => between(0.7, 1.5));
  const cdps = range(1, cdpCount + 1);
  const sampleCount = Math.ceil((layers.at(-1).bottomMs(1) + 350) / intervalMs);

  const stations = cdps.map((cdp) => {
    const traces = range(4).map(() => Float32Array.from({ length: sampleCount }, () => noiseRms * normal()));
    layers.forEach((layer, index) => {
      const topMs = index === 0 ? 0 : layers[index - 1].bottomMs(cdp);
      const above = layers.slice(0, index).map(({ angleDeg, delayMs }) => [angleDeg, delayMs(cdp) / 2]);
      for (const { part, strength } of reflectors[index]) {
        const path = [...above, [layer.angleDeg, layer.delayMs(cdp) * part ** growths[index]], ...above.toReversed()];
        const start = { matrix: [strength, 0, 0, strength], timeMs: topMs + part * (layer.bottomMs(cdp) - topMs) };
        for (const { matrix, timeMs } of path.reduce(
          (rays, [angle, delay]) => crossLayer(rays, angle, delay),
          [start],
        )) {
          const end = Math.min(sampleCount, (timeMs + 4 * periodMs) / intervalMs);
          for (let at = Math.ceil(timeMs / intervalMs); at < end; at++) {
            const amplitude = dampedSine((at * intervalMs - timeMs) / periodMs);
            for (let component = 0; component < 4; component++) traces[component][at] += amplitude * matrix[component];
          }
        }
      }
    });
    return { position: cdp, startS: 0, traces };
  });
  const truth = layers.map(({ angleDeg, bottomMs, delayMs }) => ({
    angleDeg,
    byCdp: cdps.map((cdp) => ({ cdp, bottomMs: bottomMs(cdp), delayMs: delayMs(cdp) })),
  }));
  return { survey: { intervalS: intervalMs / 1000, sampleCount, stations }, truth };
}
