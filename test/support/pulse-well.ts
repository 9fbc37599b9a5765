// A second forward model, which shares nothing with the product's. It follows every path through the layers as a
// pulse in the time domain; its wavelet is causal, its noise is filtered on its own, and delay grows with travel time.
import { createRandom } from '../../src-core/synthetic/random.ts';

const along = (angleDeg) => [Math.cos((angleDeg * Math.PI) / 180), Math.sin((angleDeg * Math.PI) / 180)];
const timeToMs = (depthM) => 1200 * Math.log(1 + depthM / 1100);

/** Each pulse has a lag, a polarisation, and an amplitude for each source. */
function pulsesAt(depthM, layers) {
  let pulses = [
    { lagMs: 0, direction: [1, 0], sources: [1, 0] },
    { lagMs: 0, direction: [0, 1], sources: [0, 1] },
  ];
  layers.forEach(({ bottomM, angleDeg, delayMs }, index) => {
    const topMs = timeToMs(layers[index - 1]?.bottomM ?? 0);
    const part = (timeToMs(Math.min(depthM, bottomM)) - topMs) / (timeToMs(bottomM) - topMs);
    if (part <= 0) return;
    pulses = pulses.flatMap(({ lagMs, direction: [x, y], sources }) =>
      [along(angleDeg), along(angleDeg + 90)].map((direction, isSlow) => ({
        lagMs: lagMs + isSlow * part * delayMs,
        direction,
        sources: sources.map((amplitude) => amplitude * (x * direction[0] + y * direction[1])),
      })),
    );
  });
  return pulses;
}

/** `smoothing` is the number of samples over which white noise is averaged. */
export function pulseWell({ layers, depthsM, seed, periodMs = 36, intervalMs = 2, noiseRms = 0.05, smoothing = 5 }) {
  const random = createRandom(seed, 60);
  const sampleCount = Math.ceil((timeToMs(depthsM.at(-1)) + 12 * periodMs) / intervalMs);
  const wavelet = (timeMs) => {
    const cycles = timeMs / periodMs;
    return cycles <= 0 || cycles > 6
      ? 0
      : (cycles / 0.6) ** 2 * Math.exp(2 - cycles / 0.3) * Math.sin(2 * Math.PI * cycles);
  };
  const stations = depthsM.map((depthM) => {
    const pulses = pulsesAt(depthM, layers);
    const shotMs = timeToMs(depthM) + random.between(-3, 3);
    const coupling = random.between(0.8, 1.25);
    const traces = [0, 1, 2, 3].map((component) => {
      const white = Array.from({ length: sampleCount + smoothing }, () => random.normal());
      return Float32Array.from({ length: sampleCount }, (_, at) => {
        let value = 0;
        for (let back = 0; back < smoothing; back++) value += (noiseRms * white[at + back]) / Math.sqrt(smoothing);
        if (Math.abs(at * intervalMs - shotMs) > 9 * periodMs) return value;
        for (const { lagMs, direction, sources } of pulses) {
          value +=
            coupling * sources[component >> 1] * direction[component & 1] * wavelet(at * intervalMs - shotMs - lagMs);
        }
        return value;
      });
    });
    return { position: depthM, startS: 0, traces };
  });
  return { intervalS: intervalMs / 1000, sampleCount, stations };
}
