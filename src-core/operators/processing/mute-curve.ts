// What `mute` and `stack` share.
import * as z from 'zod';
import { floatCurve, floatSampleIndex } from '../../kernels/float-curve.ts';
import type { Point } from '../../model/curve.ts';
import { scaledReader, startTimeReader, type HeaderReader } from '../../model/header-values.ts';
import type { StreamInfo } from '../../model/traces.ts';
import { about, hiddenSwitch } from '../operator.ts';

export const muteCurveMeta = about({
  label: 'Mute curve',
  description: 'mute time against offset; the offset is absolute unless the curve has a negative one',
  widget: 'pairs',
  columns: ['Offset', 'Time (ms)'],
});

export const taperSchema = z
  .int()
  .min(0)
  .default(12)
  .meta(
    about({
      label: 'Taper',
      description: 'length of the sine-squared taper below the mute',
      unit: 'samples',
      flag: 'taper',
    }),
  );

export const signedOffsetsSchema = hiddenSwitch('Signed offsets', 'keeps the sign of the offset whatever the curve');

/** Reads a trace's first sample that the mute leaves, from 0 to the number of samples. */
export function muteStartReader(
  info: StreamInfo,
  { curve, key = 'offset', signedOffsets }: { curve: readonly Point[]; key?: string; signedOffsets?: boolean },
): HeaderReader {
  const readOffset = scaledReader(info.components[0].layout, key, 'key');
  const readStartS = startTimeReader(info);
  const isSigned = signedOffsets === true || curve.some(([offset]) => offset < 0);
  const timeAt = floatCurve(curve.map(([offset, ms]) => [offset, ms / 1000]));
  return (block, trace) => {
    const offset = readOffset(block, trace);
    const sample = floatSampleIndex(
      timeAt(isSigned ? offset : Math.abs(offset)),
      readStartS(block, trace),
      info.intervalS,
    );
    return sample > 0 ? Math.min(Math.floor(sample + 0.5), info.sampleCount) : 0;
  };
}
