import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { mctshift, shearstrip, succeed, temporaryFolder } from '../support/commands.ts';
import { FOUR, largestDifference, parseSegy, parseSis } from '../support/hand-made-files.ts';
import { describeWith, sharedPath } from '../support/needs.ts';

const rms = (values) => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);
const minus = (a, b) => a.map((value, index) => value - b[index]);

describeWith(['shared'], 'the main job', () => {
  it('gives the recorded field line back within 1 % rms, under each layer', () => {
    const cwd = temporaryFolder();
    const field = (name) => sharedPath('data/field-line', name);
    succeed(shearstrip(['rotate', field('line'), '-o', 'a', '--angle', '32'], { cwd }));
    succeed(mctshift(['-Na', '-Ob', `-PF${field('fast.pmx')}`, `-PS${field('slow.pmx')}`], { cwd }));
    succeed(shearstrip(['rotate', 'b.shms.0.0', '-o', 'c', '--angle', '39'], { cwd }));
    succeed(mctshift(['-Nc', '-Od', '-dt13.4'], { cwd }));

    for (const [root, fromMs, toMs] of [
      ['b.shms.0.0', 100, 1450],
      ['d.shms.13.4', 1750, 3250],
    ]) {
      const windowOf = (path) =>
        parseSegy(path).flatMap(({ samples }) => samples.slice(Math.ceil(fromMs / 4) - 1, Math.floor(toMs / 4)));
      const original = windowOf(field('original.sgy'));
      for (const component of FOUR) {
        const found = windowOf(join(cwd, `${root}.${component}`));
        expect(rms(component[0] === component[1] ? minus(found, original) : found) / rms(original)).toBeLessThan(0.01);
      }
    }
  });

  it('lines up a set that FreeDDS wrote', () => {
    const cwd = temporaryFolder();
    succeed(mctshift([`-N${sharedPath('data/sis/four')}`, '-Oout', '-dt12'], { cwd }));
    const [fast, ...others] = FOUR.map((component) =>
      parseSis(join(cwd, `out.shms.12.0.${component}`)).traces.flatMap(({ samples }) => samples),
    );
    [4, 4, 1].forEach((scale, index) =>
      expect(
        largestDifference(
          others[index].map((value) => scale * value),
          fast,
        ),
      ).toBeLessThan(0.002),
    );
  });

  it('lines up both sides of a crossing, at the earlier time with strip and at the time on 11 with mctshift', () => {
    const cwd = temporaryFolder();
    const crossing = (name) => sharedPath('data/synthetic/line-crossing', name);
    const [{ angleDeg, byCdp }] = JSON.parse(readFileSync(crossing('truth.json'), 'utf8')).layers;
    const [fast, slow] = [crossing('bottom-1.csv'), crossing('bottom-1-on-22.csv')];
    succeed(shearstrip(['rotate', crossing('data'), '-o', 'a', '--angle', String(angleDeg)], { cwd }));
    expect(succeed(shearstrip(['strip', 'a', '-o', 'new', '--fast', fast, '--slow', slow], { cwd })).stderr).toMatch(
      /picks cross/,
    );
    expect(succeed(mctshift(['-Na', '-Oold', `-PF${fast}`, `-PS${slow}`], { cwd })).stderr).toMatch(/picks cross/);
    expect(readFileSync(join(cwd, 'new_Xgraph'), 'utf8')).toBe(readFileSync(join(cwd, 'old_Xgraph'), 'utf8'));
    expect(readFileSync(join(cwd, 'new_delay.csv'), 'utf8').trim().split('\n')).toHaveLength(1 + byCdp.length);
    expect(Math.min(...byCdp.map(({ delayMs }) => delayMs))).toBeLessThan(-5);

    for (const [root, leadMs] of [
      ['new', (delayMs) => Math.min(0, delayMs)],
      ['old.shms.0.0', () => 0],
    ]) {
      for (const component of ['11', '22']) {
        parseSegy(join(cwd, `${root}.${component}`)).forEach(({ samples, dt, delrt }, index) => {
          const centre = (byCdp[index].bottomMs + leadMs(byCdp[index].delayMs) - delrt) / (dt / 1000);
          const near = samples.map((value, sample) => (Math.abs(sample - centre) < 8 ? Math.abs(value) : 0));
          expect(Math.abs(near.indexOf(Math.max(...near)) - centre)).toBeLessThan(0.8);
        });
      }
    }
  });
});
