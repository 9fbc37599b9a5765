import type { HeaderVocabulary, HeaderWord } from '../../model/record-layout.ts';
import { SU_KEY_OF_USP_WORD } from '../usp-equivalents.ts';
import { asAliases, inByteOrder, wordsOfType } from '../word-table.ts';

export const SIS_TRACE_HEADER_BYTES = 256;

const numbered = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
const twoDigits = (number: number) => String(number).padStart(2, '0');

const TIME_VELOCITY_PAIRS = numbered(20).flatMap((pair): HeaderWord[] => [
  { name: `TVPT${twoDigits(pair)}`, offset: 96 + 4 * pair, type: 'int16' },
  { name: `TVPV${twoDigits(pair)}`, offset: 98 + 4 * pair, type: 'int16' },
]);

// prettier-ignore
const WORDS = inByteOrder(
  wordsOfType('int16', {
    SGRNum: 0, SGRAmp: 2, FlReFN: 8, FlStNm: 10, PREPIn: 12, InStUn: 14, InStAp: 16, PREPRc: 18, RcStUn: 20, RcStAp: 22,
    ToStAp: 24, ToTmAA: 26, ToStUn: 28, ToTmAU: 30, SrComp: 32, RcComp: 34, SrStat: 36, RcStat: 38, TrHdID: 40,
    SrRcAz: 42, FlDtEl: 80, MulSkw: 82, PerSPO: 84, InlSPO: 86, TiLiI1: 88, TiLiI2: 90, TiLiI3: 92, TiLiI4: 94,
    TiLiI5: 96, TiLiI6: 98, RedVel: 180, RedTim: 182, VPick1: 184, VPick2: 186, LRcCDP: 188, CabDep: 190, WDepDP: 192,
    DPOPer: 194, ShtDep: 196, UphlTm: 198, FoldNm: 208, RecNum: 210, TrcNum: 212, SrcPnt: 214, SrcLoc: 216,
    PrRcNm: 218, PrTrNm: 220, SrPtEl: 222, DstUsg: 232, RecInd: 234, DstSgn: 236, GrpElv: 238, LinInd: 240,
    DphInd: 242, DePtEl: 244, RfSrEl: 246, StaCor: 248, DatShf: 250, SoPtNm: 252,
  }),
  wordsOfType('int32', {
    SGRDat: 4, SrPtXC: 44, SrPtYC: 48, RcPtXC: 52, RcPtYC: 56, SrRcMX: 60, SrRcMY: 64, CDPBCX: 68, CDPBCY: 72,
    InTrCn: 76, DpPtLt: 200, DpPtLn: 204, SrPrLt: 224, SrPrLn: 228,
  }),
  TIME_VELOCITY_PAIRS,
);

// prettier-ignore
const SECOND_NAMES = {
  TVPT21: 'RedVel', TVPV21: 'RedTim', AvDaSt: 'TVPV09', TrSrSt: 'TVPT10',
  SrXAzm: 'TiLiI1', SrYRot: 'TiLiI2', SrZRot: 'TiLiI3', RcXAzm: 'TiLiI4', RcYRot: 'TiLiI5', RcZRot: 'TiLiI6',
  cdpx: 'CDPBCX', cdpy: 'CDPBCY', unass1: 'TVPT20',
};

export const SIS_VOCABULARY: HeaderVocabulary = {
  words: WORDS,
  aliases: asAliases([
    ...Object.entries(SU_KEY_OF_USP_WORD).map(([mnemonic, key]) => [key, mnemonic] as const),
    ...Object.entries(SECOND_NAMES),
    // Floats that lie over the first time-velocity pairs.
    ...numbered(8).map((horizon) => [`Horz${twoDigits(horizon)}`, `${97 + 4 * horizon}:float32`] as const),
  ]),
  deadMark: { word: 'StaCor', value: 30000 },
  staticWord: 'TVPT20',
};
