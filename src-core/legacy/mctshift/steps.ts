// mctshift's flags as steps of a recipe, and the names that it gives its outputs.
import type { Horizon } from '../../model/curve.ts';
import { usageError } from '../../model/errors.ts';
import type { Step } from '../../model/recipe.ts';
import { select } from '../../operators/select.ts';
import { strip } from '../../operators/stripping/strip.ts';
import { step } from '../../operators/typed-step.ts';
import { choiceFlag, countFlag, numberFlag, type MctshiftFlags } from './arguments.ts';

export type PickFiles = { both: string } | { fast: string; slow: string };

export function pickFilesOf(flags: MctshiftFlags): PickFiles | undefined {
  const { '-P': both, '-PF': fast, '-PS': slow } = flags;
  if (both === undefined && fast === undefined && slow === undefined) return undefined;
  if (flags['-dt'] !== undefined)
    throw usageError('A delay and picks cannot both be given.', 'Keep either -dt or the picks.', '-dt');
  if (both !== undefined && (fast ?? slow) !== undefined)
    throw usageError('It cannot go with -PF or -PS.', 'Keep either -P, or -PF and -PS.', '-P');
  if (both !== undefined) return { both };
  if (fast !== undefined && slow !== undefined) return { fast, slow };
  const [given, missing] = fast === undefined ? ['-PS', '-PF'] : ['-PF', '-PS'];
  throw usageError(`It needs ${missing} as well.`, 'Give the fast horizon with -PF and the slow one with -PS.', given);
}

function selectionSteps(flags: MctshiftFlags): Step[] {
  const [firstRecord, lastRecord, firstTrace, lastTrace] = ['-rs', '-re', '-ns', '-ne'].map((flag) =>
    countFlag(flags, flag),
  );
  if ((firstRecord ?? lastRecord ?? firstTrace ?? lastTrace) === undefined) return [];
  return [step(select, { firstRecord, lastRecord, firstTrace, lastTrace, recordKey: flags['--record-key'] })];
}

export function mctshiftSteps(flags: MctshiftFlags, picks?: { fast: Horizon; slow: Horizon }): Step[] {
  const vsp = flags['-VSP'] !== undefined;
  const vspSide = choiceFlag(flags, '--vsp-side', ['source', 'receiver']);
  if (vspSide && !vsp) throw usageError('It applies only to a VSP.', 'Add -VSP.', '--vsp-side');
  return [
    ...selectionSteps(flags),
    step(strip, {
      ...(picks ?? { delayMs: numberFlag(flags, '-dt') ?? 0 }),
      vsp,
      // The manual's rule, kept so that old scripts give their old results.
      vspSide: vspSide ?? 'receiver',
      slowComponent: choiceFlag(flags, '-s', ['11', '22']),
      staticWord: flags['-sw'],
      likeMctshift: true,
    }),
  ];
}

/** `OUT.shms.12.5`. Rounded as the delay was typed, so that 12.35 gives 12.4 whatever its binary form. */
export function mctshiftOutputRoot(out: string, flags: MctshiftFlags): string {
  const delayMs = numberFlag(flags, '-dt') ?? 0;
  const tenths = Math.round(Number((10 * Math.abs(delayMs)).toPrecision(12)));
  return `${out}.shms.${delayMs < 0 && tenths > 0 ? '-' : ''}${(tenths / 10).toFixed(1)}`;
}
