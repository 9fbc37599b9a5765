import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { temporaryFolder } from '../support/commands.ts';
import {
  FOUR,
  largestDifference,
  parseSegy,
  parseSis,
  ricker,
  segyBytes,
  sisBytes,
  writeSet,
} from '../support/hand-made-files.ts';
import { messagesOf, runSteps } from '../support/jobs.ts';

const horizon = (name, ...picks) => ({ name, picks });

/** Every trace has a wavelet at 200 ms. */
async function process(steps, { headers = () => [{}], build = segyBytes, options, parse = parseSegy } = {}) {
  const folder = temporaryFolder();
  writeSet(
    join(folder, 'in'),
    (component) => headers(component).map((words) => ({ samples: ricker(200), ...words })),
    build,
    options,
  );
  const result = await runSteps(folder, 'in', 'out', steps);
  return {
    folder,
    result,
    messages: messagesOf(result),
    four: FOUR.map((component) => parse(join(folder, `out.${component}`))),
  };
}

function expectAdvances(four, trace, advancesMs) {
  four.forEach((traces, component) =>
    expect(largestDifference(traces[trace].samples, ricker(200 - advancesMs[component]))).toBeLessThan(1e-3),
  );
}

describe('which components move', () => {
  it.each([
    [{}, [0, 6.5, 6.5, 13]],
    [{ slowComponent: '11' }, [13, 6.5, 6.5, 0]],
    [{ vsp: true }, [0, 0, 13, 13]],
    [{ vsp: true, slowComponent: '11' }, [13, 13, 0, 0]],
    [{ vsp: true, vspSide: 'receiver' }, [0, 13, 0, 13]],
    [{ vsp: true, vspSide: 'receiver', slowComponent: '11' }, [13, 0, 13, 0]],
  ])('%j', async (settings, advancesMs) => {
    expectAdvances((await process([{ strip: { delayMs: 13, ...settings } }])).four, 0, advancesMs);
  });
});

it('shifts 64-bit samples by whole samples exactly, and changes no header byte', async () => {
  const options = { code: 6, filler: (header) => header.fill(0x5a) };
  const { folder, four } = await process([{ strip: { delayMs: 8 } }], { options });
  expect(four[3][0].samples).toEqual([...ricker(200).slice(4), 0, 0, 0, 0]);
  expect(
    readFileSync(join(folder, 'out.22'))
      .subarray(0, 3840)
      .equals(readFileSync(join(folder, 'in.22')).subarray(0, 3840)),
  ).toBe(true);
});

describe('with picks', () => {
  const headers = () => [90, 105, 115, 130].map((cdp) => ({ cdp }));
  // Picked at different CDPs, so each has to be interpolated before the subtraction.
  const picks = { fast: horizon('f', [100, 150], [110, 160]), slow: horizon('s', [100, 160], [120, 154]) };
  const delaysMs = [10, 3.5, -4.5, -6];

  it('holds the ends, stays at the fast time where they cross, and stores each advance', async () => {
    const { four, result, messages } = await process([{ strip: picks }], { headers });
    expectAdvances(four, 1, [0, 1.75, 1.75, 3.5]);
    expectAdvances(four, 2, [4.5, 2.25, 2.25, 0]);
    expect(four.map((traces) => traces.map(({ unass1 }) => unass1))).toEqual([
      [0, 0, 4500, 6000],
      [5000, 1750, 2250, 3000],
      [5000, 1750, 2250, 3000],
      [10000, 3500, 0, 0],
    ]);
    expect(result.series[0].points).toEqual(headers().map(({ cdp }, index) => [cdp, delaysMs[index]]));
    expect(messages).toMatch(/picks cross.*CDP 115 to 130/);
  });

  it("shifts by the negative delay under mctshift's rule", async () => {
    const { four } = await process([{ strip: { ...picks, likeMctshift: true } }], { headers });
    expectAdvances(four, 2, [0, -2.25, -2.25, -4.5]);
    expect(four[3][2].unass1).toBe(-4500);
  });

  it.each([true, false])(
    'finds the CDP of a station whose 11 is dead and blank (likeMctshift: %s)',
    async (likeMctshift) => {
      const blankIn11 = (component) => [{ cdp: 100 }, component === 0 ? { cdp: 0, trid: 2 } : { cdp: 105 }];
      const { four, result } = await process([{ strip: { ...picks, likeMctshift } }], { headers: blankIn11 });
      expect(result.series[0].points).toEqual([
        [100, 10],
        [105, 3.5],
      ]);
      if (likeMctshift) expectAdvances(four, 1, [0, 1.75, 1.75, 3.5]);
    },
  );

  it('refuses picks wholly outside the data, but not ones outside a selection', async () => {
    const far = { ...picks, slow: horizon('far.pmx', [500, 1], [600, 2]) };
    await expect(process([{ strip: far }], { headers })).rejects.toThrow(
      /far.pmx: .*CDPs 500 to 600, wholly outside the data's CDPs 90 to 130/,
    );
    const { four } = await process([{ select: { lastTrace: 1 } }, { strip: picks }], { headers });
    expect(four[3].map(({ unass1 }) => unass1)).toEqual([10000]);
  });

  it('finds the overlap in the middle of unsorted data', async () => {
    const { four } = await process([{ strip: picks }], { headers: () => [7, 105, 8].map((cdp) => ({ cdp })) });
    expect(four[3][1].unass1).toBe(3500);
  });

  it('warns of times outside the traces', async () => {
    const late = { fast: horizon('f', [101, 9000]), slow: horizon('s', [101, 9010]) };
    expect((await process([{ strip: late }])).messages).toMatch(
      /f: every pick lies outside the traces, which run from 0 to 398 ms/,
    );
  });
});

describe('the static', () => {
  const sis = { build: sisBytes, parse: (path) => parseSis(path).traces };

  it('stops at the limit of TVPT20 and names a wider word, while the shift stays exact', async () => {
    const { four, messages } = await process([{ strip: { delayMs: 40, staticWord: 'TVPT20' } }], sis);
    expect(four.map(([trace]) => trace.TVPT20)).toEqual([0, 20000, 20000, 32767]);
    expect(messages).toMatch(/does not fit TVPT20.*InTrCn/);
    expectAdvances(four, 0, [0, 20, 20, 40]);
    expect((await process([{ strip: { delayMs: 40, staticWord: 'intrcn' } }], sis)).four[3][0].InTrCn).toBe(40000);
  });

  it('warns when it replaces a value', async () => {
    const { messages } = await process([{ strip: { delayMs: 4, staticWord: 'StaCor' } }], {
      headers: () => [{ tstat: 5 }],
    });
    expect(messages).toMatch(/non-zero value in tstat was replaced/);
  });

  it('never marks a trace dead, nor goes where the length is kept', async () => {
    await expect(process([{ strip: { delayMs: 30, staticWord: 'StaCor' } }], sis)).rejects.toThrow(
      /would mark the trace dead/,
    );
    await expect(process([{ strip: { delayMs: 3, staticWord: 'ns' } }])).rejects.toThrow(/unreadable/);
    await expect(process([{ strip: { delayMs: 3, staticWord: 'tsat' } }])).rejects.toThrow(/Did you mean "tstat"/);
  });

  it('leaves a revision 2 header name alone', async () => {
    const options = { filler: (header) => header.write('SEG00000', 232) };
    const { four, messages } = await process([{ strip: { delayMs: 4, staticWord: 'TVPT20' } }], { options });
    expect(four[3][0].header.toString('latin1', 232)).toBe('SEG00000');
    expect(messages).toMatch(/revision 2 header name/);
  });
});

describe('a trace that is dead in one component', () => {
  const headers = (component) => [{}, { trid: component === 3 ? 2 : 1 }];

  it.each([{ strip: { delayMs: 8 } }, { rotate: { angleDeg: 20 } }])('kills its station in %j', async (step) => {
    const { four, messages } = await process([step], { headers });
    expect(four.map((traces) => traces.map(({ trid }) => trid))).toEqual(Array(4).fill([1, 2]));
    expect(four[0][1].samples).toEqual(Array(200).fill(0));
    expect(messages).toMatch(/1 station dead .*first: trace 2/);
  });

  it("passes as it is under mctshift's rule, with no static", async () => {
    const { four } = await process([{ strip: { delayMs: 8, staticWord: 'TVPT20', likeMctshift: true } }], { headers });
    expectAdvances(four, 1, [0, 4, 4, 0]);
    expect(four.map((traces) => traces[1].unass1)).toEqual([0, 4000, 4000, 0]);
  });
});

it('counts NaN and infinite samples, and does not let them spread', async () => {
  const damaged = ricker(200).with(5, NaN).with(6, Infinity);
  const { four, messages } = await process([{ rotate: { angleDeg: 90 } }, { strip: { delayMs: 13 } }], {
    headers: (component) => [{}, component === 0 ? { samples: damaged } : {}],
  });
  expect(messages).toMatch(/2 NaN or infinite samples in 1 trace \(first: .*in.11, trace 2\)/);
  expect(largestDifference(four[3][1].samples, ricker(187))).toBeLessThan(1e-3);
});
