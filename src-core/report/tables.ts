import { shownDirection, type XAzimuthDeg } from '../model/analysis/wording.ts';
import type { AnalysedLayer, AnalysisResult, CdpEstimate, LevelEstimate } from '../model/analysis/analysis.ts';

export type Cell = string | number | boolean | null;
/** Titles in the first row. What is unknown is null. */
export type Table = Cell[][];

type Column<Row> = [title: string, value: (row: Row) => Cell | undefined];

function tabulate<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): Table {
  const tidy = (cell: Cell | undefined) => (typeof cell === 'number' ? Number(cell.toFixed(5)) : (cell ?? null));
  return [columns.map(([title]) => title), ...rows.map((row) => columns.map(([, value]) => tidy(value(row))))];
}

type Numbered<Row> = Row & { layer: number };

/** The columns that layers, CDPs and levels share. */
function splittingColumns(
  { mode }: AnalysisResult,
  xAzimuthDeg: XAzimuthDeg,
): Column<AnalysedLayer | CdpEstimate | LevelEstimate>[] {
  const azimuth = (angleDeg: number | null) => (angleDeg === null ? null : shownDirection(angleDeg, xAzimuthDeg));
  const travel = mode === 'vsp' ? 'one_way' : 'two_way';
  const columns: ReturnType<typeof splittingColumns> = [
    ['resolved', (row) => row.resolved],
    ['angle_deg', (row) => row.angleDeg],
    ['azimuth_deg', (row) => azimuth(row.angleDeg)],
    ['angle_error_deg', (row) => row.angleErrorDeg],
    [`${travel}_delay_ms`, (row) => row.delayMs],
    ['delay_error_ms', (row) => row.delayErrorMs],
    ['residual_before', (row) => row.residualBefore],
    ['residual_after', (row) => row.residualAfter],
  ];
  return columns.filter(([title]) => title !== 'azimuth_deg' || xAzimuthDeg !== null);
}

/** One row for each layer. */
export function layerTable(result: AnalysisResult, xAzimuthDeg: XAzimuthDeg): Table {
  const unit = result.mode === 'vsp' ? 'm' : 'ms';
  const velocities: Column<AnalysedLayer>[] = [
    ['fast_velocity_m_s', (row) => row.fastVelocity],
    ['slow_velocity_m_s', (row) => row.slowVelocity],
  ];
  return tabulate<Numbered<AnalysedLayer>>(
    result.layers.map((layer, index) => ({ ...layer, layer: index + 1 })),
    [
      ['layer', (row) => row.layer],
      [`top_${unit}`, (row) => row.top],
      [`bottom_${unit}`, (row) => row.bottom],
      [`change_from_${unit}`, (row) => row.bottomRange?.[0]],
      [`change_to_${unit}`, (row) => row.bottomRange?.[1]],
      ...splittingColumns(result, xAzimuthDeg),
      ['delay_bound_ms', (row) => row.delayBoundMs],
      ['anisotropy_percent', (row) => row.anisotropyPercent],
      ['anisotropy_error_percent', (row) => row.anisotropyErrorPercent],
      ...(result.mode === 'vsp' ? velocities : []),
    ],
  );
}

/** One row for each layer at each CDP, or for each level of a VSP. */
export function stationTable(result: AnalysisResult, xAzimuthDeg: XAzimuthDeg): Table {
  const numbered = <Row>(rowsOf: (layer: AnalysedLayer) => Row[] | undefined) =>
    result.layers.flatMap((layer, index) => (rowsOf(layer) ?? []).map((row) => ({ ...row, layer: index + 1 })));
  if (result.mode === 'vsp') {
    return tabulate<Numbered<LevelEstimate>>(
      numbered((layer) => layer.byLevel),
      [
        ['layer', (row) => row.layer],
        ['depth_m', (row) => row.depthM],
        ...splittingColumns(result, xAzimuthDeg),
        ['fitted_delay_ms', (row) => row.fittedDelayMs],
        ['asymmetry', (row) => row.asymmetry],
      ],
    );
  }
  return tabulate<Numbered<CdpEstimate>>(
    numbered((layer) => layer.byCdp),
    [
      ['layer', (row) => row.layer],
      ['cdp', (row) => row.cdp],
      ['bottom_ms', (row) => row.bottomMs],
      ...splittingColumns(result, xAzimuthDeg),
      ['unsmoothed_delay_ms', (row) => row.measuredDelayMs],
    ],
  );
}
