import type { MeasuredRecord } from '../../engine/split/measure-request.ts';
import { wrapDegrees } from '../../model/angles.ts';
import {
  azimuthText,
  azimuthWithError,
  delayText,
  delayWithError,
  describeBand,
  describeScan,
  describeVerdict,
} from '../../model/split/wording.ts';
import { durationOf, SPLIT_CONVENTIONS, SPLIT_METHOD_LABELS, SPLIT_METHODS } from '../../model/split/split.ts';

const LABEL_WIDTH = 22;
const AZIMUTH_WIDTH = 16;
const X_AZIMUTH_DEG = 90;

const line = (label: string, text: string) => `${label.padEnd(LABEL_WIDTH)}${text}`;

/** The first six fields are those that scripts rely on, by the eigenvalue method. */
export function splitJson({ record, settings, analysis, scan }: MeasuredRecord) {
  const { estimates, quality, isNull, ...rest } = analysis.result;
  const { azimuthDeg, azimuthErrorDeg, delayS, delayErrorS, degreesOfFreedom } = estimates.eigenvalue;
  const { name, startTime, intervalS, components, backAzimuthDeg } = record;
  return {
    ...{ azimuthDeg, azimuthErrorDeg, delayS, delayErrorS, quality, isNull },
    angleDeg: wrapDegrees(azimuthDeg - X_AZIMUTH_DEG),
    degreesOfFreedom,
    ...rest,
    methods: estimates,
    scan,
    settings,
    record: { name, startTime, intervalS, samples: record.north.length, components, backAzimuthDeg },
    warnings: analysis.warnings.map(({ code, message }) => ({ code, message })),
    conventions: SPLIT_CONVENTIONS,
  };
}

function describeRecord({ record, settings }: MeasuredRecord): string[] {
  const from = record.startTime === null ? '' : ` from ${record.startTime}`;
  const window = `${settings.windowS[0]} to ${settings.windowS[1]} s after the first common sample`;
  return [
    line('Record', `${record.name}: ${durationOf(record)} s${from}, a sample every ${record.intervalS} s`),
    line('Components', record.components.map(({ name, azimuthDeg }) => `${name} toward ${azimuthDeg}°`).join(', ')),
    line('Window', `${window}; delays up to ${settings.maxDelayS} s; ${describeBand(settings)}`),
  ];
}

function describeMethods({ analysis, settings }: MeasuredRecord): string[] {
  const rows = SPLIT_METHODS.map((method) => {
    const estimate = analysis.result.estimates[method];
    const text = estimate
      ? azimuthWithError(estimate).padEnd(AZIMUTH_WIDTH) + delayWithError(estimate, settings.maxDelayS)
      : 'needs a known polarisation (--polarisation)';
    return line(SPLIT_METHOD_LABELS[method], text);
  });
  return [line('', `${'Fast azimuth'.padEnd(AZIMUTH_WIDTH)}Delay`), ...rows];
}

function describeQuality({ record, settings, analysis: { result }, scan }: MeasuredRecord): string[] {
  const { polarisationDeg, maxDelayS } = settings;
  const origin = polarisationDeg === record.backAzimuthDeg ? 'from the back azimuth' : 'as given';
  const assumed = polarisationDeg === null ? '' : `; ${azimuthText(polarisationDeg)}° assumed, ${origin}`;
  return [
    line('Quality', `${result.quality.toFixed(2)}. ${describeVerdict(result)}`),
    ...(scan ? [line('Window scan', describeScan(scan, result, maxDelayS))] : []),
    line('Polarisation', `${azimuthText(result.sourcePolarisationDeg)}° measured${assumed}`),
    line('Splitting intensity', `${delayText(result.splittingIntensityS, maxDelayS)} s`),
    line('Degrees of freedom', result.estimates.eigenvalue.degreesOfFreedom.toFixed(1)),
  ];
}

export function splitLines(measured: MeasuredRecord): string[] {
  const parts = [describeRecord(measured), describeMethods(measured), describeQuality(measured), [SPLIT_CONVENTIONS]];
  return parts.flatMap((lines) => ['', ...lines]).slice(1);
}
