import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParse } from 'd3-dsv';
import { describe, expect, it } from 'vitest';
import { formatDocument } from '../../src-core/engine/analysis/documents.ts';
import { analyzeInput } from '../../src-core/engine/analysis/analyze-input.ts';
import { describeDirection, withError } from '../../src-core/model/analysis/wording.ts';
import { TWO_LAYER_LINE, TWO_LAYER_WELL, writeModel } from '../support/analysed-sets.ts';
import { shearstrip, succeed, temporaryFolder } from '../support/commands.ts';

function analyse(model, { name = 'test', xAzimuthDeg = null } = {}) {
  const input = writeModel(temporaryFolder(), 'set', model);
  const options = { mode: model.depthsM ? 'vsp' : 'reflection' };
  const result = analyzeInput(input, [], options);
  return (kind) => formatDocument({ kind, name, input, options, result, xAzimuthDeg });
}

/** The report's layer table, with each cell read as its leading number. */
function tableOf(html) {
  const titles = [...html.matchAll(/<th>([^<]+)<small>/g)].map(([, title]) => title);
  const cells = [...html.matchAll(/<td>([^<]*)<\/td>/g)].map(([, cell]) => cell);
  return (title) =>
    cells.filter((_, at) => titles[at % titles.length] === title).map((cell) => Math.round(parseFloat(cell)));
}

function parseLas(text) {
  const sections = Object.fromEntries(
    text
      .split(/^~/m)
      .slice(1)
      .map((part) => [part[0], part.trimEnd().split('\r\n').slice(1)]),
  );
  const entries = (lines) => lines.map((line) => /^ ([^.\s]+)\.(\S*) +(.*?) *: [^:]+$/.exec(line).slice(1));
  const curves = entries(sections.C).map(([mnemonic]) => mnemonic);
  const header = Object.fromEntries(
    entries([...sections.V, ...sections.W]).map(([mnemonic, , value]) => [mnemonic, value]),
  );
  const rows = sections.A.map((line) =>
    Object.fromEntries(
      line
        .trim()
        .split(/ +/)
        .map((value, at) => [curves[at], Number(value)]),
    ),
  );
  return { order: Object.keys(sections).join(''), header, rows };
}

describe('the report', () => {
  it('gives the layers, figures and conventions in one file, and keeps a name as text', () => {
    const html = analyse(TWO_LAYER_LINE, { name: '<script>alert(1)</script>', xAzimuthDeg: 120 })('report');
    const column = tableOf(html);
    expect([column('Fast angle'), column('Fast azimuth')]).toEqual([
      [30, 75],
      [150, 15],
    ]);
    expect(column('Delay')[1]).toBe(9);
    expect(html).toContain('ms, two-way');
    expect(html.match(/<figure><svg/g)).toHaveLength(5);
    expect(html).not.toMatch(/<script|<link|(?:href|src)="(?!data:|#)|NaN|undefined/);
  });

  it('gives a bound and no angle for isotropic rock, and shows a fault with its correction', () => {
    const layers = [{ bottomM: 1080, angleDeg: 30, delayMs: 0 }];
    expect(analyse({ ...TWO_LAYER_WELL, layers })('report')).toMatch(/<td>unresolved<\/td><td>(&lt;|&#60;) \d/);
    const html = analyse({ ...TWO_LAYER_WELL, faults: { source2Gain: 0.6 } })('report');
    expect(html).toMatch(/source-gain\..*Proposed, and not applied: <code><b>gain/);
    expect(html).not.toContain('Fast azimuth');
  });

  it('never rounds an angle up to 180, nor an error down to nothing', () => {
    expect(describeDirection({ angleDeg: 179.97, angleErrorDeg: 1 }, null)).toBe('0.0 ± 1.0');
    expect(withError(-0.001, 0.0004)).toBe('0.00 ± 0.01');
  });
});

describe('tables and logs', () => {
  it('has a row for each layer, and for each layer at each CDP', () => {
    const write = analyse(TWO_LAYER_LINE);
    const [layers, stations] = [csvParse(write('layers')), csvParse(write('stations'))];
    expect(layers.map((row) => [row.layer, Math.round(row.angle_deg)])).toEqual([
      ['1', 30],
      ['2', 75],
    ]);
    expect(layers.columns).not.toContain('azimuth_deg');
    expect(stations).toHaveLength(100);
    const misses = stations
      .slice(0, 50)
      .map((row) => Math.abs(row.two_way_delay_ms - TWO_LAYER_LINE.layers[0].delayMs(+row.cdp)));
    expect(Math.max(...misses)).toBeLessThan(0.5);
  });

  it('writes LAS 2.0 with cumulative delay, and the null value where a level is unresolved', () => {
    const text = analyse(TWO_LAYER_WELL, { name: 'Brønn: 1\n~A', xAzimuthDeg: 90 })('las');
    const { order, header, rows } = parseLas(text);
    expect(order).toBe('VWCPA');
    expect(header).toMatchObject({
      VERS: '2.0',
      WRAP: 'NO',
      STRT: '100.0000',
      STOP: '1080.0000',
      STEP: '20.0000',
      WELL: 'Br_nn_ 1_~A',
    });
    expect(rows.map((row) => row.DEPT)).toEqual(TWO_LAYER_WELL.depthsM);
    expect(Math.round(rows.at(-1).FAZI)).toBe(160);
    expect(rows.at(-1).CDLY).toBeCloseTo(18, 0);
    expect(rows.some((row) => row.LANG === Number(header.NULL))).toBe(true);
  });
});

describe('from the command line', () => {
  it('writes every document, and the recipe in the report repeats -o', () => {
    const cwd = temporaryFolder();
    writeModel(cwd, 'well', TWO_LAYER_WELL);
    const flags = '--report r.html --csv l.csv --station-csv s.csv --las w.las --x-azimuth 90 -o out'.split(' ');
    succeed(shearstrip(['analyze', 'well', '--vsp', ...flags], { cwd }));
    const read = (name) => readFileSync(join(cwd, name), 'utf8');
    expect(tableOf(read('r.html'))('Fast azimuth')).toEqual([120, 160]);
    expect([
      csvParse(read('l.csv')).length,
      csvParse(read('s.csv')).length,
      parseLas(read('w.las')).rows.length,
    ]).toEqual([2, 50, 50]);

    const [, embedded] = /<pre id="recipe">(.*)<\/pre>/.exec(read('r.html'));
    writeFileSync(join(cwd, 'recipe.json'), embedded.replace(/&quot;|&#34;/g, '"').replaceAll('out.', 'again.'));
    succeed(shearstrip(['run', 'recipe.json'], { cwd }));
    expect(readFileSync(join(cwd, 'again.22')).equals(readFileSync(join(cwd, 'out.22')))).toBe(true);
  });

  it('refuses LAS for a line, an input or an existing file as a target, and leaves nothing behind', () => {
    const cwd = temporaryFolder();
    writeModel(cwd, 'line', TWO_LAYER_LINE);
    writeFileSync(join(cwd, 'out.11'), 'mine');
    const run = (flags) => shearstrip(['analyze', 'line', '--reflection', ...flags.split(' ')], { cwd });
    expect(run('--las a.las')).toMatchObject({ status: 2, stderr: expect.stringContaining('needs a VSP') });
    expect(run('--csv line.12 --force').stderr).toContain('an input is never overwritten');
    expect(run('--csv a.csv -o out').stderr).toContain('--force');
    expect(existsSync(join(cwd, 'a.csv'))).toBe(false);
    expect(readdirSync(cwd)).toHaveLength(5);
  });
});
