import { note } from '../model/notice.ts';
import type { TraceBatch, TraceSource } from '../model/traces.ts';
import { counted } from '../model/wording.ts';
import { mapTraces } from './map-traces.ts';
import type { StageContext } from './operator.ts';

/**
 * A station that is dead in any component is dead in all four: mixing what is left would fake anisotropy. The
 * function returned says whether a station is dead, and if so kills its live traces and counts it.
 */
export function deadStationCheck(context: StageContext): (batch: TraceBatch, trace: number) => boolean {
  const dead = context.tally('dead-stations', (count, first) =>
    note(
      'dead-stations',
      `${counted(count, 'station')} dead in at least one component, and so in all four (first: trace ${first}).`,
    ),
  );
  return ({ blocks, first }, trace) => {
    if (!blocks.some((block) => block.isDead(trace))) return false;
    for (const block of blocks) if (!block.isDead(trace)) block.kill(trace);
    dead.mark(first + trace);
    return true;
  };
}

/** A set with that rule applied, for a step that takes single files too. */
export function withDeadStations(input: TraceSource, context: StageContext): TraceSource {
  return input.info.components.length === 1 ? input : mapTraces(input, { editHeaders: deadStationCheck(context) });
}
