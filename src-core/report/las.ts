import { pairs } from 'd3';
import { shownDirection, type XAzimuthDeg } from '../model/analysis/wording.ts';
import type { AnalysedLayer, AnalysisResult, LevelEstimate } from '../model/analysis/analysis.ts';
import { usageError } from '../model/errors.ts';
import { VERSION } from '../model/version.ts';

const NULL_VALUE = -999.25;
const COLUMN_WIDTH = 11;

interface Row {
  level: LevelEstimate;
  layer: AnalysedLayer;
  layerNumber: number;
  /** The delays of the layers above, added up. */
  aboveMs: number;
}

type Curve = [mnemonic: string, unit: string, description: string, value: (row: Row) => number | null | undefined];

function curvesOf(xAzimuthDeg: XAzimuthDeg): Curve[] {
  const azimuth = ({ layer: { angleDeg } }: Row) => (angleDeg === null ? null : shownDirection(angleDeg, xAzimuthDeg));
  const curves: Curve[] = [
    ['DEPT', 'M', 'Receiver depth', ({ level }) => level.depthM],
    ['LAYER', '', 'Layer number from the top', ({ layerNumber }) => layerNumber],
    ['FANG', 'DEG', 'Fast angle of the layer, from x toward y', ({ layer }) => layer.angleDeg],
    ['FAZI', 'DEG', 'Fast azimuth of the layer, clockwise from north', azimuth],
    ['FANG_E', 'DEG', 'Standard error of the fast angle', ({ layer }) => layer.angleErrorDeg],
    ['LANG', 'DEG', 'Fast angle at this level alone, from x toward y', ({ level }) => level.angleDeg],
    ['LANG_E', 'DEG', 'Standard error of LANG', ({ level }) => level.angleErrorDeg],
    ['LDLY', 'MS', 'One-way delay at this level alone, from the top of its layer', ({ level }) => level.delayMs],
    ['LDLY_E', 'MS', 'Standard error of LDLY', ({ level }) => level.delayErrorMs],
    ['FDLY', 'MS', 'Fitted one-way delay from the top of the layer', ({ level }) => level.fittedDelayMs],
    ['CDLY', 'MS', 'FDLY plus the delays of all layers above', ({ level, aboveMs }) => aboveMs + level.fittedDelayMs],
    ['ANIS', '%', 'Anisotropy, 100 (1 - VSLOW / VFAST)', ({ layer }) => layer.anisotropyPercent],
    ['VFAST', 'M/S', 'Fast interval velocity', ({ layer }) => layer.fastVelocity],
    ['VSLOW', 'M/S', 'Slow interval velocity', ({ layer }) => layer.slowVelocity],
    ['RESB', '%', 'Energy on 12 and 21 as recorded', ({ level }) => 100 * level.residualBefore],
    ['RESA', '%', 'Energy on 12 and 21 after stripping', ({ level }) => 100 * level.residualAfter],
  ];
  return curves.filter(([mnemonic]) => mnemonic !== 'FAZI' || xAzimuthDeg !== null);
}

function rowsOf({ layers }: AnalysisResult): Row[] {
  let aboveMs = 0;
  return layers.flatMap((layer, index) => {
    const rows = (layer.byLevel ?? []).map((level) => ({ level, layer, layerNumber: index + 1, aboveMs }));
    aboveMs += layer.resolved ? layer.delayMs : 0;
    return rows;
  });
}

/** LAS is ASCII, and a colon or a line break in a value would end it. */
const plainText = (text: string) => text.replace(/[^ -9;-~]/g, '_');
const formatNumber = (value: number | null | undefined) => (value ?? NULL_VALUE).toFixed(4);

function headerLine(mnemonic: string, unit: string, value: string, description: string): string {
  return ` ${`${mnemonic}.${unit}`.padEnd(12)} ${plainText(value).padStart(16)} : ${description}`;
}

/** Zero, as the standard asks, unless the levels are evenly spaced. */
function stepOf(depths: readonly number[]): number {
  const steps = pairs(depths, (above, below) => below - above);
  return steps.length > 0 && steps.every((step) => Math.abs(step - steps[0]) < 1e-6) ? steps[0] : 0;
}

export function requireVspForLas(mode: AnalysisResult['mode']): void {
  if (mode === 'vsp') return;
  throw usageError('A LAS file holds logs down a well, so it needs a VSP.', 'Export a line as CSV instead.', '--las');
}

/** A VSP's logs in the Log ASCII Standard, version 2.0, with one line for each level. */
export function formatLas(result: AnalysisResult, wellName: string, xAzimuthDeg: XAzimuthDeg): string {
  requireVspForLas(result.mode);
  const [rows, curves] = [rowsOf(result), curvesOf(xAzimuthDeg)];
  const depths = rows.map(({ level }) => level.depthM);
  const unknown = {
    COMP: 'Company',
    FLD: 'Field',
    LOC: 'Location',
    CTRY: 'Country',
    SRVC: 'Service company',
    DATE: 'Log date',
    UWI: 'Unique well ID',
  };
  const lines = [
    '~Version information',
    headerLine('VERS', '', '2.0', 'CWLS Log ASCII Standard, version 2.0'),
    headerLine('WRAP', '', 'NO', 'One line for each depth'),
    '~Well information',
    headerLine('STRT', 'M', formatNumber(depths.at(0)), 'First depth'),
    headerLine('STOP', 'M', formatNumber(depths.at(-1)), 'Last depth'),
    headerLine('STEP', 'M', formatNumber(stepOf(depths)), 'Step, or 0 if uneven'),
    headerLine('NULL', '', String(NULL_VALUE), 'Unknown or unresolved'),
    headerLine('WELL', '', wellName, 'Well'),
    ...Object.entries(unknown).map(([mnemonic, description]) => headerLine(mnemonic, '', '', description)),
    '~Curve information',
    ...curves.map(([mnemonic, unit, description]) => headerLine(mnemonic, unit, '', description)),
    '~Parameter information',
    headerLine('PROG', '', `Shearstrip ${VERSION}`, 'Program'),
    headerLine('WIND', 'MS', formatNumber(result.windowMs), 'Measuring window'),
    ...(xAzimuthDeg === null ? [] : [headerLine('XAZI', 'DEG', formatNumber(xAzimuthDeg), 'Azimuth of the x axis')]),
    `~A${curves
      .map(([mnemonic]) => mnemonic.padStart(COLUMN_WIDTH))
      .join(' ')
      .slice(2)}`,
    ...rows.map((row) => curves.map(([, , , value]) => formatNumber(value(row)).padStart(COLUMN_WIDTH)).join(' ')),
  ];
  return lines.map((line) => `${line}\r\n`).join('');
}
