import { ShearstripError } from '../../model/errors.ts';
import { note, warning, type Notify } from '../../model/notice.ts';
import type { PickedHorizon } from '../../model/pick-import.ts';
import { counted } from '../../model/wording.ts';
import { quoted, quotedList } from '../tables/text.ts';
import { titleKey, titleWords } from '../tables/titles.ts';

export type Role = 'fast' | 'slow';

/** The horizons of one file. */
export interface HorizonList {
  file: string;
  horizons: PickedHorizon[];
  /** The format itself says that the first horizon is the fast one. */
  fastFirst?: boolean;
}

const ROLE_WORDS = { fast: /fast|^p?s1$/, slow: /slow|^p?s2$/ };

const labelsOf = (horizons: readonly PickedHorizon[]) => horizons.map(({ name }, index) => name ?? String(index + 1));

function describeHorizons({ horizons }: HorizonList): string {
  const names = horizons.some(({ name }) => name !== null) ? ` (${quotedList(labelsOf(horizons))})` : '';
  return counted(horizons.length, 'horizon') + names;
}

function withRole(horizons: readonly PickedHorizon[], role: Role): PickedHorizon | undefined {
  const named = horizons.filter(({ name }) => titleWords(name ?? '').some((word) => ROLE_WORDS[role].test(word)));
  return named.length === 1 ? named[0] : undefined;
}

/** By its exact name, then by its number, then by its name without case or unit: `fast` finds `Fast_ms`. */
function horizonCalled(list: HorizonList, wanted: string): PickedHorizon {
  const { horizons, file } = list;
  const found = [
    horizons.filter(({ name }) => name === wanted),
    horizons.filter((_, index) => String(index + 1) === wanted),
    horizons.filter(({ name }) => name?.toLowerCase() === wanted.toLowerCase()),
    horizons.filter(({ name }) => name !== null && titleKey(wanted) !== '' && titleKey(name) === titleKey(wanted)),
  ].find((matches) => matches.length > 0);
  if (found?.length === 1) return found[0];
  const problem = `The file holds ${describeHorizons(list)}, and ${found ? 'several are' : 'none is'} called ${quoted(wanted)}.`;
  throw new ShearstripError('choose-horizon', problem, 'Give --horizon one name, or a number from 1.', { file });
}

/** `wanted` is one name, or several with commas between. Without it, every horizon. */
export function horizonsCalled(list: HorizonList, wanted: string | undefined): PickedHorizon[] {
  if (wanted === undefined) return list.horizons;
  const isOneName = list.horizons.some(({ name }) => name === wanted);
  return (isOneName ? [wanted] : wanted.split(',').map((name) => name.trim())).map((name) => horizonCalled(list, name));
}

/** With a `role`, `wanted` may name both horizons of a pair, and a horizon whose name gives its role is found unasked. */
export function chooseHorizon(list: HorizonList, wanted: string | undefined, role?: Role): PickedHorizon {
  const { horizons, file } = list;
  // One --horizon serves both files of a pair, so it must not fail on the file that has nothing to choose from.
  if (horizons.length === 1 && (wanted === undefined || (role && horizons[0].name === null))) return horizons[0];
  if (wanted !== undefined) {
    if (role && wanted.split(',').length === 2 && !labelsOf(horizons).includes(wanted)) {
      return horizonCalled(list, wanted.split(',')[role === 'fast' ? 0 : 1].trim());
    }
    return horizonCalled(list, wanted);
  }
  const byRole = role && withRole(horizons, role);
  if (byRole) return byRole;
  const problem = `The file holds ${describeHorizons(list)}, but one is needed.`;
  throw new ShearstripError('choose-horizon', problem, 'Choose it with --horizon NAME.', { file });
}

function notAPair(list: HorizonList): ShearstripError {
  const remedy =
    list.horizons.length === 1
      ? 'Pick the event on both sections and save both, or give the two horizons as two files.'
      : 'Name the two with --horizon FAST,SLOW.';
  const problem = `The file holds ${describeHorizons(list)}, but a fast and a slow one are needed.`;
  return new ShearstripError('not-a-pair', problem, remedy, { file: list.file });
}

/** As `wanted` names them, else as their own names say, else in the order of the file. */
export function choosePair(list: HorizonList, wanted: string | undefined, notify: Notify): Record<Role, PickedHorizon> {
  const { horizons, file } = list;
  if (wanted !== undefined) {
    const chosen = horizonsCalled(list, wanted);
    if (chosen.length !== 2 || chosen[0] === chosen[1]) throw notAPair(list);
    return { fast: chosen[0], slow: chosen[1] };
  }
  const [fast, slow] = [withRole(horizons, 'fast'), withRole(horizons, 'slow')];
  if (horizons.length !== 2) {
    if (fast && slow && fast !== slow) return { fast, slow };
    throw notAPair(list);
  }
  const [first, second] = horizons;
  const namedInOrder = fast === first || slow === second;
  const namedInReverse = !namedInOrder && (fast === second || slow === first);
  if (namedInReverse && !list.fastFirst) return { fast: second, slow: first };
  if (namedInReverse) {
    const message = `${file}: the first segment is taken as the fast one, although the names (${quotedList(labelsOf(horizons))}) say otherwise. To exchange them, add --horizon 2,1.`;
    notify(warning('pair-order', message));
  } else if (!namedInOrder && !list.fastFirst) {
    notify(note('pair-order', `${file}: the first horizon is taken as the fast one and the second as the slow one.`));
  }
  return { fast: first, slow: second };
}
