import type { SurveyMode } from '../../model/layers.ts';
import type { Survey } from '../../model/survey.ts';
import type { TraceSupply } from './write-traces.ts';

const CDP_SPACING_M = 12.5;
/** Coordinates and elevations are stored in centimetres. */
const SCALAR = -100;
const stored = (metres: number) => Math.round(metres * -SCALAR);

function lineHeaders(cdp: number, offsetM: number) {
  const middleM = cdp * CDP_SPACING_M;
  const [sx, gx, cdpx] = [middleM - offsetM / 2, middleM + offsetM / 2, middleM].map(stored);
  return { cdp, offset: Math.round(offsetM), scalco: SCALAR, sx, gx, cdpx };
}

/** A made survey with the headers that a real one would have, for `writeTraces`. A record is one CDP or one level. */
export function surveySupply(
  { stations, sampleCount, intervalS }: Survey,
  mode: SurveyMode,
  text: string[] = [],
): TraceSupply {
  const numbers: { fldr: number; tracf: number }[] = [];
  stations.forEach(({ position }, index) => {
    const { fldr, tracf } = numbers.at(-1) ?? { fldr: 0, tracf: 0 };
    numbers.push(
      position === stations[index - 1]?.position ? { fldr, tracf: tracf + 1 } : { fldr: fldr + 1, tracf: 1 },
    );
  });
  return {
    traceCount: stations.length,
    sampleCount,
    intervalS,
    startS: stations[0].startS,
    text,
    station(index) {
      const { position, offsetM = 0, dead, traces } = stations[index];
      const place =
        mode === 'vsp'
          ? { cdp: numbers[index].fldr, gelev: -stored(position) + 0, scalel: SCALAR }
          : lineHeaders(position, offsetM);
      return { headers: { tracl: index + 1, ...numbers[index], trid: dead ? 2 : 1, ...place }, samples: traces };
    },
  };
}
