import { WORD_BYTES, type HeaderVocabulary, type HeaderWord, type WordType } from '../../model/record-layout.ts';
import { SEGY_BYTES_OF_USP_WORD, SU_KEY_OF_USP_WORD } from '../usp-equivalents.ts';
import { asAliases } from '../word-table.ts';

export const TRACE_HEADER_BYTES = 240;

/** The standard trace header from its first byte to its last, under Seismic Unix's and Madagascar's names. */
const RUNS: [WordType, string][] = [
  ['int32', 'tracl tracr fldr tracf ep cdp cdpt'],
  ['int16', 'trid nvs nhs duse'],
  ['int32', 'offset gelev selev sdepth gdel sdel swdep gwdep'],
  ['int16', 'scalel scalco'],
  ['int32', 'sx sy gx gy'],
  ['int16', 'counit wevel swevel sut gut sstat gstat tstat laga lagb delrt muts mute'],
  ['uint16', 'ns dt'],
  ['int16', 'gain igc igi corr sfs sfe slen styp stas stae tatyp afilf afils nofilf nofils lcf hcf lcs hcs'],
  ['int16', 'year day hour minute sec timbas trwf grnors grnofr grnlof gaps otrav'],
  ['int32', 'cdpx cdpy iline xline shnum'],
  ['int16', 'shsca tval'],
  ['int32', 'tconst4'],
  ['int16', 'tconst2 tunits device tscalar stype'],
  ['int32', 'sendir'],
  ['int16', 'unknown'],
  ['int32', 'smeas4'],
  ['int16', 'smeas2 smeasu'],
  ['int32', 'unass1 unass2'],
];

function layEndToEnd(): HeaderWord[] {
  const words: HeaderWord[] = [];
  let offset = 0;
  for (const [type, names] of RUNS) {
    for (const name of names.split(' ')) {
      words.push({ name, offset, type });
      offset += WORD_BYTES[type];
    }
  }
  return words;
}

/** All 91, in byte order. */
export const SEGY_WORDS: readonly HeaderWord[] = layEndToEnd();

export const segyWord = (name: string): HeaderWord => SEGY_WORDS.filter((word) => word.name === name)[0];

/** USP mnemonics for any format that uses the SU keys. `TVPT20` means each format's own word for the static. */
export const USP_ALIASES = asAliases(Object.entries({ ...SU_KEY_OF_USP_WORD, TVPT20: 'unass1' }));

export const SEGY_VOCABULARY: HeaderVocabulary = {
  words: SEGY_WORDS,
  aliases: { ...USP_ALIASES, ...asAliases(Object.entries(SEGY_BYTES_OF_USP_WORD)) },
  deadMark: { word: 'trid', value: 2 },
  staticWord: 'unass1',
};
