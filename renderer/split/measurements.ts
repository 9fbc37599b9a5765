import { isSameValue, put } from '../../src-core/model/project/edits.ts';
import { newId } from '../../src-core/model/project/entry.ts';
import { findEntry } from '../../src-core/model/project/project.ts';
import type { ReviewStatus, SplitMeasurement, SplitRecordEntry } from '../../src-core/model/split/entries.ts';
import type { RecordDescription, SplitAnalysis } from '../../src-core/model/split/split.ts';
import { project } from '../state/project.svelte.ts';
import { bench } from './bench.svelte.ts';
import { sourceOf } from './load-record.ts';

const REVIEW_LABELS: Record<ReviewStatus, string> = {
  accepted: 'Accept measurement',
  rejected: 'Reject measurement',
  unreviewed: 'Withdraw review',
};

export function newMeasurement(
  entry: SplitRecordEntry,
  { startTime, backAzimuthDeg }: RecordDescription,
  how: Pick<SplitMeasurement, 'settings' | 'method'>,
  { result, warnings }: SplitAnalysis,
): SplitMeasurement {
  const identity = { id: newId(), name: entry.name, recordId: entry.id, ...sourceOf(entry), startTime, backAzimuthDeg };
  return { ...identity, ...how, result, warningCodes: warnings.map(({ code }) => code), status: 'unreviewed' };
}

/** The saved measurement that the view shows, if it shows one. */
export function shownMeasurement(): SplitMeasurement | undefined {
  return project.data.splitMeasurements.find(
    (saved) =>
      saved.recordId === bench.entry?.id &&
      saved.method === bench.method &&
      isSameValue(saved.settings, bench.settings) &&
      isSameValue(sourceOf(saved), bench.source),
  );
}

export function review(measurement: SplitMeasurement, status: ReviewStatus): void {
  project.edit(REVIEW_LABELS[status], put('splitMeasurements', { ...measurement, status }));
}

/** The same window is never saved twice: reviewing it again changes its status. */
export function reviewShown(status: ReviewStatus): void {
  const { entry, record, settings, method, analysis } = bench;
  if (!entry || !record || !settings || !analysis) return;
  const fresh = newMeasurement(entry, record, { settings, method }, analysis);
  review({ ...fresh, id: shownMeasurement()?.id ?? fresh.id }, status);
}

/** Sets its record to the settings that it was measured with. */
export function showMeasurement({ recordId, settings, method, orientations, traces }: SplitMeasurement): void {
  const entry = findEntry(project.data, 'splitRecords', recordId);
  if (!entry) return;
  project.edit('Recall measurement', put('splitRecords', { ...entry, settings, method, orientations, traces }));
  bench.show(recordId);
}

/** The first after the one in view, going round to the start. */
export function nextUnreviewed(): SplitMeasurement | undefined {
  const [all, shown] = [project.data.splitMeasurements, shownMeasurement()];
  const later = shown ? all.slice(all.indexOf(shown) + 1) : [];
  return [...later, ...all].find((saved) => saved.status === 'unreviewed' && saved !== shown);
}

/** Under their records' present names. */
export function namedMeasurements(): SplitMeasurement[] {
  const names = new Map(project.data.splitRecords.map(({ id, name }) => [id, name]));
  return project.data.splitMeasurements.map((saved) => ({ ...saved, name: names.get(saved.recordId) ?? saved.name }));
}
