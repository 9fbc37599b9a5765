import type { Four } from './components.ts';
import type { SurveyMode } from './layers.ts';

export interface StrippingRule {
  mode: SurveyMode;
  /** For a VSP. A layer above the receivers is crossed next to the source. */
  vspSide: 'source' | 'receiver';
  slowComponent: '11' | '22';
  /** A negative delay then advances the other component, instead of delaying the slow one. */
  swapsWhenNegative: boolean;
}

/**
 * How far to advance 11, 12, 21 and 22 to remove a layer's delay, in the delay's unit. A reflection crosses the layer
 * twice, and is delayed by half the two-way delay for each slow leg; a VSP's wave crosses it once.
 */
export function strippingAdvances(delay: number, rule: StrippingRule): Four<number> {
  const isSwapped = rule.swapsWhenNegative && delay < 0;
  const full = isSwapped ? -delay : delay;
  const sourceLeg = rule.mode === 'reflection' ? full / 2 : rule.vspSide === 'source' ? full : 0;
  const receiverLeg = full - sourceLeg;
  return (rule.slowComponent === '22') !== isSwapped
    ? [0, receiverLeg, sourceLeg, full]
    : [full, sourceLeg, receiverLeg, 0];
}
