import {
  durationOf,
  type ErrorSurface,
  NULL_QUALITY,
  type SplitAnalysis,
  type SplitEstimate,
  type SplitResult,
  type SplitSettings,
  type TwoComponentRecord,
} from '../../model/split/split.ts';
import { confidenceLimit, regionExtent, type RegionExtent, walshDegreesOfFreedom } from './confidence.ts';
import { createDelayGrid, type DelayGrid, type Minimum, searchGrid } from './grid-search.ts';
import { splittingIntensitySamples } from './intensity.ts';
import {
  correctedMotion,
  type Misfit,
  type Motion,
  smallerEigenvalue,
  transverseEnergy,
  uncorrelatedPart,
} from './misfits.ts';
import { openWindow } from './open-window.ts';
import { dominantPeriodSamples } from './period.ts';
import { qualityScore } from './quality.ts';
import { splitWarnings } from './warnings.ts';
import { windowWaves } from './waves.ts';

const USUAL_DELAY_STEPS = 160;
/** A search over many periods gets more steps, or it could step over the minimum. */
const FEWEST_STEPS_PER_PERIOD = 16;
const MOST_DELAY_STEPS = 2000;
/** Motion this close to a line is linear to within the rounding of single-precision samples. */
const LINEAR_EIGENVALUE_RATIO = 1e-10;

interface Fit extends Motion {
  estimate: SplitEstimate;
  surface: ErrorSurface;
  region: RegionExtent;
}

/** With no delay every azimuth fits alike, so the polarisation, along which a null's axis may lie, is given. */
function unsplitMinimum(grid: DelayGrid, misfit: number): Minimum {
  const [sums] = grid.rows;
  return { azimuthDeg: correctedMotion(sums, 0).polarisationDeg, delaySamples: 0, misfit, sums };
}

function fitMethod(grid: DelayGrid, misfitOf: Misfit, intervalS: number, knownPolarisationDeg?: number): Fit {
  const { misfits, minimum: found } = searchGrid(grid, misfitOf);
  const isLinear = correctedMotion(grid.rows[0], 0).eigenvalueRatio < LINEAR_EIGENVALUE_RATIO;
  const isUnsplit = isLinear || (found.delaySamples === 0 && misfitOf !== uncorrelatedPart);
  const { azimuthDeg, delaySamples, misfit, sums } = isUnsplit ? unsplitMinimum(grid, found.misfit) : found;
  const motion = correctedMotion(sums, azimuthDeg);
  const waves = windowWaves(grid.window, azimuthDeg, delaySamples, knownPolarisationDeg ?? motion.polarisationDeg);
  const degreesOfFreedom = walshDegreesOfFreedom(waves.transverse);
  const limit = confidenceLimit(misfit, degreesOfFreedom);
  const surface = { misfits, delayStepS: grid.stepSamples * intervalS, least: misfit, limit };
  const delayS = delaySamples * intervalS;
  const region = regionExtent(surface, { azimuthDeg, delayS });
  const [azimuthErrorDeg, delayErrorS] = [region.azimuthWidthDeg / 4, region.delayWidthS / 4];
  return {
    ...motion,
    surface,
    region,
    estimate: { azimuthDeg, azimuthErrorDeg, delayS, delayErrorS, degreesOfFreedom },
  };
}

function delaySteps(maxDelayS: number, dominantPeriodS: number): number {
  const needed = Math.ceil((FEWEST_STEPS_PER_PERIOD * maxDelayS) / dominantPeriodS);
  return Math.min(MOST_DELAY_STEPS, Math.max(USUAL_DELAY_STEPS, needed));
}

/** Measures one window by every method. The record must already have been through `filterRecord`. */
export function measureSplitting(record: TwoComponentRecord, settings: SplitSettings): SplitAnalysis {
  const { intervalS } = record;
  const { maxDelayS, polarisationDeg } = settings;
  const window = openWindow(record, settings);
  const dominantPeriodS = dominantPeriodSamples(window.advanced(0)) * intervalS;
  const grid = createDelayGrid(window, maxDelayS / intervalS, delaySteps(maxDelayS, dominantPeriodS));

  const eigenvalue = fitMethod(grid, smallerEigenvalue, intervalS);
  const correlation = fitMethod(grid, uncorrelatedPart, intervalS);
  const transverse =
    polarisationDeg === null ? null : fitMethod(grid, transverseEnergy(polarisationDeg), intervalS, polarisationDeg);
  const quality = qualityScore(eigenvalue.estimate, correlation.estimate);

  const result: SplitResult = {
    estimates: {
      eigenvalue: eigenvalue.estimate,
      'transverse-energy': transverse?.estimate ?? null,
      'rotation-correlation': correlation.estimate,
    },
    quality,
    isNull: quality < NULL_QUALITY,
    sourcePolarisationDeg: eigenvalue.polarisationDeg,
    eigenvalueRatio: eigenvalue.eigenvalueRatio,
    correlation: Math.sqrt(1 - correlation.surface.least),
    splittingIntensityS: splittingIntensitySamples(window, polarisationDeg ?? eigenvalue.polarisationDeg) * intervalS,
    dominantPeriodS,
  };
  return {
    result,
    surfaces: {
      eigenvalue: eigenvalue.surface,
      'transverse-energy': transverse?.surface ?? null,
      'rotation-correlation': correlation.surface,
    },
    warnings: splitWarnings(result, eigenvalue.region, settings, durationOf(record)),
  };
}
