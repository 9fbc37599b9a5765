// mctshift's command line, where a value is glued to its flag or follows as the next word.
import { parseDecimal } from '../../model/decimal.ts';
import { usageError } from '../../model/errors.ts';
import { nearestName } from '../../model/wording.ts';

const VALUE_FLAGS = ['-N', '-O', '-P', '-PF', '-PS', '-sw', '-rs', '-re', '-ns', '-ne', '-s', '-dt'];
const SWITCHES = ['-VSP', '-V', '-?', '-h'];

/** Flags by name; a switch has an empty value. */
export type MctshiftFlags = Partial<Record<string, string>>;

const HINT = '`mctshift -h` lists the flags.';

/** Longest first, so that -PF is not -P with a value that starts with F. */
function matchFlag(
  word: string,
  valueFlags: readonly string[],
  switches: readonly string[],
): [flag: string, glued: string | undefined] {
  if (switches.includes(word)) return [word, ''];
  const isLong = word.startsWith('--');
  const flag = valueFlags
    .filter((known) => (isLong ? word === known || word.startsWith(`${known}=`) : word.startsWith(known)))
    .sort((a, b) => b.length - a.length)
    .at(0);
  if (flag !== undefined) return [flag, word === flag ? undefined : word.slice(flag.length + (isLong ? 1 : 0))];
  if (!word.startsWith('-')) throw usageError(`"${word}" follows no flag.`, HINT);
  throw usageError(
    `There is no flag ${word}.`,
    `Did you mean ${nearestName(word, [...valueFlags, ...switches]) ?? ''}? ${HINT}`,
  );
}

/** `extra` are the flags that the original lacks, which have two dashes. */
export function parseMctshiftFlags(
  words: readonly string[],
  extra: { valueFlags: readonly string[]; switches: readonly string[] },
): MctshiftFlags {
  const valueFlags = [...VALUE_FLAGS, ...extra.valueFlags];
  const switches = [...SWITCHES, ...extra.switches];
  const flags: MctshiftFlags = {};
  for (let index = 0; index < words.length; index++) {
    const [flag, glued] = matchFlag(words[index], valueFlags, switches);
    const value = glued ?? words.at(++index);
    if (value === undefined || (glued === undefined && /^-[^\d.]/.test(value)))
      throw usageError('It needs a value.', HINT, flag);
    const earlier = flags[flag];
    if (earlier !== undefined && earlier !== value)
      throw usageError(`It is given twice, as ${earlier} and as ${value}.`, 'Keep one.', flag);
    flags[flag] = value;
  }
  return flags;
}

export function numberFlag(flags: MctshiftFlags, flag: string): number | undefined {
  const text = flags[flag];
  const value = text === undefined ? undefined : parseDecimal(text);
  if (text !== undefined && value === undefined)
    throw usageError(`"${text}" is not a number.`, `Write it like ${flag}12.`, flag);
  return value;
}

export function countFlag(flags: MctshiftFlags, flag: string): number | undefined {
  const value = numberFlag(flags, flag);
  if (value === undefined || (Number.isSafeInteger(value) && value >= 1)) return value;
  throw usageError(`${value} is not a whole number from 1 up.`, 'Records and traces are counted from 1.', flag);
}

export function choiceFlag<const Choice extends string>(
  flags: MctshiftFlags,
  flag: string,
  choices: readonly Choice[],
): Choice | undefined {
  const text = flags[flag];
  const choice = choices.find((known) => known === text);
  if (text !== undefined && choice === undefined)
    throw usageError(`"${text}" is not allowed.`, `Choose from ${choices.join(', ')}.`, flag);
  return choice;
}
