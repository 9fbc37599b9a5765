import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { resolveInput } from '../../src-core/engine/traces/input-paths.ts';
import { temporaryFolder } from '../support/commands.ts';
import { FOUR, segyBytes, sisBytes, suBytes } from '../support/hand-made-files.ts';
import { readStations } from '../support/jobs.ts';

/** Spikes of 1, 2, 3 and 4. */
function writeSpikes(nameOf) {
  const folder = temporaryFolder();
  const paths = FOUR.map((component, index) => join(folder, nameOf(component, index)));
  paths.forEach((path, index) =>
    writeFileSync(path, [segyBytes, suBytes, sisBytes, segyBytes][index]([{ samples: [index + 1] }])),
  );
  return { folder, paths };
}

const spikesIn = (input) => readStations(input).map((station) => station.flat());

describe('a set', () => {
  it.each(['forêt 1.ij', 'forêt 1.ij.sgy', 'forêt 1_ij.sgy'])(
    'is found from its root as %s, in any mix of formats',
    (pattern) => {
      const { folder } = writeSpikes((component) => pattern.replace('ij', component));
      expect(spikesIn(resolveInput(join(folder, 'forêt 1')))).toEqual([[1, 2, 3, 4]]);
    },
  );

  it('is assigned by suffix from four shuffled names, and says so', () => {
    const { paths } = writeSpikes((component) => `line.${component}`);
    const notices = [];
    const input = resolveInput([paths[2], paths[0], paths[3], paths[1]], {
      notify: ({ message }) => notices.push(message),
    });
    expect(spikesIn(input)).toEqual([[1, 2, 3, 4]]);
    expect(notices.join()).toMatch(/by suffix: 11 = .*line.11, 12 = .*line.12/);
  });

  it('is taken in order from four other names, and can have 12 and 21 swapped', () => {
    const { paths } = writeSpikes((_, index) => ['xx', 'xy', 'yx', 'yy'][index]);
    expect(spikesIn({ ...resolveInput(paths), swapOffDiagonals: true })).toEqual([[1, 3, 2, 4]]);
  });

  it('names the component that is missing', () => {
    const { folder } = writeSpikes((component) => `line.${component.replace('21', '31')}`);
    expect(() => resolveInput(join(folder, 'line'))).toThrow(
      /line.21: There is no such file, so the set lacks component 21/,
    );
    expect(() => resolveInput(join(folder, 'other'))).toThrow(/no set other.11 to other.22/);
  });
});

describe('one file with four components', () => {
  function packed(traces, packing) {
    const path = join(temporaryFolder(), 'all.sgy');
    writeFileSync(path, segyBytes(traces));
    return { files: [path], packing };
  }

  it('may interleave them', () => {
    const traces = [1, 3, 2, 4, 5, 7, 6, 8].map((value, index) => ({ samples: [value], cdp: index >> 2 }));
    const packing = { kind: 'interleaved', order: ['11', '21', '12', '22'] };
    expect(spikesIn(packed(traces, packing))).toEqual([
      [1, 2, 3, 4],
      [5, 6, 7, 8],
    ]);
    expect(() => spikesIn(packed(traces.slice(1), packing))).toThrow(/7 traces are not a whole number/);
  });

  it('may mark them with a header word', () => {
    const traces = [
      [4, 1],
      [1, 1],
      [1, 2],
      [2, 1],
      [3, 1],
      [2, 2],
      [4, 2],
      [3, 2],
    ].map(([fldr, cdp]) => ({ samples: [10 * cdp + fldr], fldr, cdp }));
    const marked = (values) => packed(traces, { kind: 'marked', word: 'fldr', values });
    expect(spikesIn(marked([1, 2, 3, 4]))).toEqual([
      [11, 12, 13, 14],
      [21, 22, 23, 24],
    ]);
    expect(() => spikesIn(marked([11, 12, 21, 22]))).toThrow(/No trace has fldr = 11.*Other values found: 4, 1, 2, 3/);
  });
});

it('reads the CDP from the word that the user names', () => {
  const folder = temporaryFolder();
  const files = FOUR.map((component) => join(folder, component));
  files.forEach((path, index) => writeFileSync(path, segyBytes([{ samples: [1, 2, 3], cdp: index, iline: 500 }])));
  const picks = { fast: { name: 'f', picks: [[500, 0]] }, slow: { name: 's', picks: [[500, 4]] } };
  expect(readStations({ files, overrides: { cdpWord: '189' } }, [{ strip: picks }])[0][3]).toEqual([3, 0, 0]);
});
