import { advanceSamples } from '../../kernels/sinc.ts';
import { mapFour } from '../../model/components.ts';
import { ShearstripError } from '../../model/errors.ts';
import type { Station, Survey } from '../../model/survey.ts';
import { createChannels, type Channels } from './channels.ts';
import { describeTexture, type Texture } from './texture.ts';

/** A stacked line on one time axis. Within this folder, times and delays are in samples and angles in radians. */
export interface Line extends Texture {
  cdps: number[];
  startMs: number;
  intervalMs: number;
  sampleCount: number;
  stations: Channels[];
  /** (12 - 21) / 2. No layering puts signal there, so it shows the noise that each channel holds. */
  noise: Float32Array[];
}

/** More samples to a period than this only cost time. */
const AMPLE_SAMPLES_PER_PERIOD = 20;
const FEWEST_SAMPLES = 32;

function requireStack({ stations, sampleCount }: Survey): void {
  if (stations.length === 0 || sampleCount < FEWEST_SAMPLES) {
    throw new ShearstripError(
      'too-little-data',
      stations.length === 0 ? 'No station can be measured.' : `The traces have only ${sampleCount} samples.`,
      `Finding layers needs live traces of at least ${FEWEST_SAMPLES} samples in all four components.`,
    );
  }
  const repeated = stations.find(({ position }, index) => index > 0 && position === stations[index - 1].position);
  if (!repeated) return;
  const gather = stations.filter(({ position }) => position === repeated.position);
  const isPrestack = gather.some(({ offsetM }) => offsetM !== gather[0].offsetM);
  throw new ShearstripError(
    isPrestack ? 'prestack-input' : 'repeated-cdps',
    `CDP ${repeated.position} has ${gather.length} traces${isPrestack ? ' at different offsets, so the data are prestack' : ''}.`,
    isPrestack
      ? 'The analysis needs a stacked 2D line: correct moveout, then stack the near offsets with the same mute and fold in all four components.'
      : 'The analysis needs a stacked 2D line with one trace for each CDP. From a 3D volume, select one line; stack prestack data; ' +
          'if the CDP number lies in another header word, name that word; for a well, choose VSP.',
  );
}

/** Stations that start later are moved down onto the earliest one's axis. */
function commonAxis({ stations, intervalS, sampleCount }: Survey) {
  const startS = stations.reduce((least, station) => Math.min(least, station.startS), Infinity);
  const latest = stations.reduce((most, station) => (station.startS > most.startS ? station : most));
  const spread = Math.ceil((latest.startS - startS) / intervalS - 1e-6);
  if (spread > sampleCount) {
    throw new ShearstripError(
      'start-times-differ',
      `CDP ${latest.position} starts at ${1000 * latest.startS} ms, after the earliest trace has ended.`,
      'Check the delay recording time (delrt) in the trace headers.',
    );
  }
  return { startS, sampleCount: sampleCount + spread };
}

/**
 * Takes out the mean, and damps the frequencies near Nyquist with weights of 1/4, 1/2, 1/4. The interpolator loses
 * those, so white noise would otherwise favour shifts of half a sample. A filter common to all four moves no answer.
 */
function condition(trace: Float32Array, lateness: number, sampleCount: number): Float32Array {
  let sum = 0;
  for (let at = 0; at < trace.length; at++) sum += trace[at];
  const centred = new Float32Array(sampleCount);
  for (let at = 1; at < trace.length - 1; at++) {
    centred[at] = (trace[at - 1] + 2 * trace[at] + trace[at + 1]) / 4 - sum / trace.length;
  }
  return lateness === 0 ? centred : advanceSamples(centred, -lateness, new Float32Array(sampleCount));
}

function toChannels({ traces }: Station, lateness: number, sampleCount: number) {
  const [d11, d12, d21, d22] = mapFour(traces, (trace) => condition(trace, lateness, sampleCount));
  const channels = createChannels(sampleCount);
  const { xi, eta, zeta } = channels;
  for (let at = 0; at < sampleCount; at++) {
    xi[at] = (d11[at] - d22[at]) / 2;
    eta[at] = (d12[at] + d21[at]) / 2;
    zeta[at] = (d11[at] + d22[at]) / 2;
    d12[at] = (d12[at] - d21[at]) / 2;
  }
  return { channels, noise: d12 };
}

function averageRuns(trace: Float32Array, run: number): Float32Array {
  const means = new Float32Array(Math.floor(trace.length / run));
  for (let at = 0; at < means.length * run; at++) means[Math.floor(at / run)] += trace[at] / run;
  return means;
}

function coarsen(line: Line, run: number): Line {
  const thin = (trace: Float32Array) => averageRuns(trace, run);
  const stations = line.stations.map(({ xi, eta, zeta }) => ({ xi: thin(xi), eta: thin(eta), zeta: thin(zeta) }));
  const noise = line.noise.map(thin);
  return {
    cdps: line.cdps,
    startMs: line.startMs + (line.intervalMs * (run - 1)) / 2,
    intervalMs: line.intervalMs * run,
    sampleCount: noise[0].length,
    stations,
    noise,
    ...describeTexture(stations, noise),
  };
}

/** The stations must be usable and sorted, as `usableStations` leaves them. The survey is not changed. */
export function prepareLine(survey: Survey): Line {
  requireStack(survey);
  const { startS, sampleCount } = commonAxis(survey);
  const parts = survey.stations.map((one) => toChannels(one, (one.startS - startS) / survey.intervalS, sampleCount));
  const [stations, noise] = [parts.map((part) => part.channels), parts.map((part) => part.noise)];
  const line: Line = {
    cdps: survey.stations.map(({ position }) => position),
    startMs: 1000 * startS,
    intervalMs: 1000 * survey.intervalS,
    sampleCount,
    stations,
    noise,
    ...describeTexture(stations, noise),
  };
  const run = Math.floor(line.period / AMPLE_SAMPLES_PER_PERIOD);
  return run > 1 ? coarsen(line, run) : line;
}

export const toTimeMs = (line: Line, sample: number): number => line.startMs + sample * line.intervalMs;
export const toSample = (line: Line, timeMs: number): number => (timeMs - line.startMs) / line.intervalMs;
