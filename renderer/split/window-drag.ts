import { tidyNumber } from '../../src-core/model/wording.ts';
import type { Pair } from '../../src-core/plot/chart-spec.ts';
import { clamp } from '../../src-core/plot/panels/viewport.ts';

export type Grip = 'start' | 'end' | 'body' | 'new';

export interface WindowBounds {
  intervalS: number;
  durationS: number;
  shortestS: number;
}

/** What a press takes hold of. In a narrow window the middle third still moves it whole. */
export function gripAt(timeS: number, [startS, endS]: Pair, toleranceS: number): Grip {
  const insideS = Math.min(toleranceS, (endS - startS) / 3);
  if (timeS < startS - toleranceS || timeS > endS + toleranceS) return 'new';
  if (timeS <= startS + insideS) return 'start';
  return timeS >= endS - insideS ? 'end' : 'body';
}

/** The window after a drag from one time to another: on samples, within the record, and long enough to measure. */
export function dragWindow(grip: Grip, windowS: Pair, [fromS, toS]: Pair, bounds: WindowBounds): [number, number] {
  const { intervalS, durationS, shortestS } = bounds;
  const onSample = (timeS: number) => tidyNumber(Math.round(timeS / intervalS) * intervalS);
  const [startS, endS] = windowS;
  if (grip === 'body') {
    const movedS = clamp(toS - fromS, -startS, durationS - endS);
    return [onSample(startS + movedS), onSample(endS + movedS)];
  }
  const [heldS, draggedS] = {
    start: [endS, startS + toS - fromS],
    end: [startS, endS + toS - fromS],
    new: [fromS, toS],
  }[grip];
  const earlierS = clamp(Math.min(heldS, draggedS), 0, durationS - shortestS);
  return [onSample(earlierS), onSample(clamp(Math.max(heldS, draggedS), earlierS + shortestS, durationS))];
}

/** A range of the same length, or the whole record's, moved to lie within the record. */
export function keptWithin([fromS, toS]: Pair, durationS: number): Pair {
  const lengthS = Math.min(toS - fromS, durationS);
  const startS = clamp(fromS, 0, durationS - lengthS);
  return [startS, startS + lengthS];
}
