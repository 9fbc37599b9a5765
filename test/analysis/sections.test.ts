import { minIndex } from 'd3';
import { expect, it } from 'vitest';
import { measureSections } from '../../src-core/analysis/sections.ts';
import { sectionsSchema } from '../../src-core/model/analysis/sections.ts';
import { energyChart, sectionCharts } from '../../src-core/plot/analysis/section-charts.ts';
import { synthesizeLine } from '../../src-core/synthetic/line.ts';

const layers = [{ bottomMs: 400, angleDeg: 30, delayMs: 12 }];
const survey = synthesizeLine({ layers, cdpCount: 12, reflectorsPerSecond: 0, noiseRms: 0.01 });
const sections = measureSections(survey, { mode: 'reflection', windowMs: 100 });
const rowAt = (timeMs) => Math.round((timeMs / sections.timesMs[1]) * (sections.rows - 1));
const cellAt = (timeMs) => rowAt(timeMs) * sections.columns + 6;

it('shows the splitting on a reflection, and fades out in noise', () => {
  expect(sectionsSchema.safeParse(sections).success).toBe(true);
  expect(Math.abs(sections.angleDeg[cellAt(406)] - 30)).toBeLessThan(1);
  expect(sections.delayMs[cellAt(406)]).toBeCloseTo(12, 0);
  expect(sections.confidence[cellAt(406)]).toBeGreaterThan(0.95);
  expect([sections.angleDeg[cellAt(150)], sections.confidence[cellAt(150)]]).toEqual([null, 0]);
});

it.each([
  [null, 30],
  [40, 70],
])('draws angles as azimuths when x points to %s', (xAzimuthDeg, expected) => {
  const { values, columns } = energyChart(sections, [], xAzimuthDeg).marks[0];
  const quarterTurn = values.slice(rowAt(406) * columns).slice(0, (columns - 1) / 2);
  expect((180 * minIndex(quarterTurn)) / (columns - 1)).toBe(expected);
  const [{ marks }] = sectionCharts(sections, [], xAzimuthDeg);
  expect(Math.abs(marks[0].values[cellAt(406)] - expected)).toBeLessThan(1);
});
