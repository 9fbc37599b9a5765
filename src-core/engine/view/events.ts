import { snapToExtreme, type Polarity } from '../../analysis/picking/snap.ts';
import { EventTracker } from '../../analysis/picking/track.ts';
import { COMPONENTS } from '../../model/components.ts';
import { isDeadStation, readStations, tracesOf } from './view-task.ts';
import type { OpenSource, ViewInput, ViewTask } from './view-task.ts';

/** In samples, because the interval is chosen to suit the band: at 2 ms it is half a period of 17 Hz. */
const SNAP_REACH_SAMPLES = 15;

/** One component of a source, as picking sees it. */
function openEvent({ source, component, snap }: Omit<ViewInput<'view:snap'>, 'picks'>, open: OpenSource) {
  const traces = open(source);
  const { startS, intervalS } = traces.info;
  const polarity: Polarity = snap === 'peak' ? 1 : -1;
  return {
    polarity,
    samplesAt(station: number): Float32Array | undefined {
      const batch = readStations(traces, station);
      return isDeadStation(batch, 0) ? undefined : tracesOf(batch, 0)[COMPONENTS.indexOf(component)];
    },
    snap: (samples: Float32Array | undefined, timeMs: number) =>
      samples && snapToExtreme(samples, (timeMs / 1000 - startS) / intervalS, polarity, SNAP_REACH_SAMPLES),
    toMs: (sample: number | undefined) => (sample === undefined ? null : 1000 * (startS + sample * intervalS)),
  };
}

export function* snapPicks(input: ViewInput<'view:snap'>, open: OpenSource): ViewTask<'view:snap'> {
  const event = openEvent(input, open);
  const times: (number | null)[] = [];
  for (const [station, timeMs] of input.picks) {
    times.push(event.toMs(event.snap(event.samplesAt(station), timeMs)));
    yield;
  }
  return times;
}

export function* trackEvent(input: ViewInput<'view:track'>, open: OpenSource): ViewTask<'view:track'> {
  const event = openEvent(input, open);
  const seed = event.samplesAt(input.stations[0]);
  const seedSample = event.snap(seed, input.seedMs);
  if (!seed || seedSample === undefined) return [];
  const tracker = new EventTracker(seed, seedSample, event.polarity);
  const times = [event.toMs(seedSample)];
  for (let index = 1; index < input.stations.length && !tracker.isLost; index++, yield) {
    times.push(event.toMs(tracker.follow(event.samplesAt(input.stations[index]))));
  }
  return times.slice(0, times.findLastIndex((time) => time !== null) + 1);
}
