import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { measureRequest } from '../../src-core/engine/split/measure-request.ts';
import { turnDegrees } from '../../src-core/model/angles.ts';
import { describeWith, sharedPath } from '../support/needs.ts';

const recordPath = (...parts) => sharedPath('data', 'records', ...parts);

describeWith(['shared'], 'recorded earthquakes and an icequake', () => {
  const { cases } = JSON.parse(readFileSync(recordPath('expected.json'), 'utf8'));
  const trials = cases.flatMap((known) => {
    const hasSac = readdirSync(recordPath(known.id)).some((name) => name.endsWith('.BHE'));
    return (hasSac ? ['*.BH?', 'xy.su'] : ['xy.su']).map((pattern) => [known.id, pattern, known]);
  });

  it('are ten', () => expect(cases).toHaveLength(10));

  it.each(trials)('%s, from %s, agrees with what was published', (id, pattern, known) => {
    const {
      accept,
      peer: [published],
      window_from_first_sample_s: windowS,
      max_delay_s: maxDelayS,
    } = known;
    const request = { source: { files: [recordPath(id, pattern)] }, windowS, maxDelayS, band: null };
    const { quality, isNull, estimates, splittingIntensityS } = measureRequest(request).analysis.result;
    expect(isNull).toBe(known.verdict === 'null');
    expect(quality).toBeGreaterThan(accept.Q_above ?? -Infinity);
    expect(quality).toBeLessThan(accept.Q_below ?? Infinity);
    if (!isNull) {
      const { azimuthDeg, delayS } = estimates.eigenvalue;
      expect(Math.abs(turnDegrees(published.fast_azimuth_deg, azimuthDeg))).toBeLessThan(accept.azimuth_within_deg);
      expect(Math.abs(delayS - published.delay_s)).toBeLessThan(accept.delay_within_s);
    }
    if (accept.splitting_intensity_within_s) {
      expect(Math.abs(splittingIntensityS - published.splitting_intensity_s)).toBeLessThan(
        accept.splitting_intensity_within_s,
      );
    }
  });
});
