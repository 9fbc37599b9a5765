import { ShearstripError } from '../../model/errors.ts';
import { type Notify, warning } from '../../model/notice.ts';
import type { Seismogram } from '../../model/split/seismogram.ts';
import type { TwoComponentRecord } from '../../model/split/split.ts';
import { tidyNumber } from '../../model/wording.ts';
import { absoluteTime, alignInTime } from './align.ts';
import { type HorizontalPair, toNorthAndEast } from './orient.ts';

const SCALE_TOLERANCE = 0.02;

function checkOneInstrument([first, second]: HorizontalPair, notify: Notify): void {
  if (first.station !== null && second.station !== null && first.station !== second.station) {
    throw new ShearstripError(
      'different-stations',
      `${first.name} is from station ${first.station}, and ${second.name} from ${second.station}.`,
      'Give two components of one station.',
      { file: second.file },
    );
  }
  if (first.scale && second.scale && Math.abs(first.scale / second.scale - 1) > SCALE_TOLERANCE) {
    const scales = `SCALE is ${first.scale} for ${first.name} and ${second.scale} for ${second.name}`;
    notify(warning('unequal-scales', `${scales}. The samples were used as stored: unequal gains turn the azimuth.`));
  }
  for (const { name, samples } of [first, second]) {
    if (samples.some((value) => value !== samples[0])) continue;
    notify(warning('flat-component', `${name} never moves. A dead channel measures as a null.`));
  }
}

function markedWindow({ markedWindowS, beginS, samples, intervalS }: Seismogram): [number, number] | null {
  if (!markedWindowS) return null;
  const [startS, endS] = markedWindowS.map((timeS) => tidyNumber(Math.round((timeS - beginS) / intervalS) * intervalS));
  return startS >= 0 && startS < endS && endS < samples.length * intervalS ? [startS, endS] : null;
}

/** North and east on one time axis. The pair comes back cut to that time. */
export function assembleRecord<Stored extends Seismogram>(
  pair: HorizontalPair<Stored>,
  fallbackName: string,
  notify: Notify,
): { record: TwoComponentRecord; pair: HorizontalPair<Stored> } {
  const aligned = alignInTime(pair, notify);
  checkOneInstrument(aligned, notify);
  const [first, second] = aligned;
  const startTime = absoluteTime(first, first.beginS);
  const date = startTime === null ? '' : ` ${startTime.slice(0, 16).replace('T', ' ')}`;
  const record = {
    name: first.station === null ? fallbackName : first.station + date,
    intervalS: first.intervalS,
    startTime,
    backAzimuthDeg: first.backAzimuthDeg ?? second.backAzimuthDeg,
    markedWindowS: markedWindow(first) ?? markedWindow(second),
    components: aligned.map(({ name, file, azimuthDeg }) => ({ name, file, azimuthDeg })),
    ...toNorthAndEast(aligned, notify),
  };
  return { record, pair: aligned };
}
