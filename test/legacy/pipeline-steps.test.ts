import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stepsFromPipeline } from '../../src-core/legacy/pipeline-steps.ts';
import { OLD_PROGRAMS } from '../../src-core/legacy/program-table.ts';
import { ShearstripError } from '../../src-core/model/errors.ts';

const parametersOf = (text, files = {}) =>
  stepsFromPipeline(text, (path) => new TextEncoder().encode(files[path])).steps[0].parameters;
const messagesOf = (text) => stepsFromPipeline(text).notices.map(({ message }) => message);

describe('a pasted pipeline as recipe steps', () => {
  it('keeps the order, changes seconds to milliseconds, and names the files', () => {
    const { steps, input, output, notices } = stepsFromPipeline(`
      # gathers to a stack
      /opt/rsf/bin/sftahsort input=shots.rsf sort="-xline:600,601 offset" \\
      | sftahnmo tnmo=0,2.1 vnmo=1500,2250 |
        shearstrip sftahstack key=iline,xline xmute=0,2000 tmute=0,0.07
      | sftahwrite mode=seq output=stack.rsf >/dev/null 2>&1
    `);
    expect({ input, output, notices }).toEqual({ input: 'shots.rsf', output: 'stack.rsf', notices: [] });
    expect(steps).toMatchObject([
      {
        operator: 'sort',
        parameters: { keys: ['xline', 'offset'], descending: ['xline'], ranges: [{ min: 600, max: 601 }] },
      },
      {
        operator: 'nmo',
        parameters: {
          velocities: [
            [0, 1500],
            [2100, 2250],
          ],
        },
      },
      {
        operator: 'stack',
        parameters: {
          keys: ['iline', 'xline'],
          curve: [
            [0, 0],
            [2000, 70],
          ],
        },
      },
    ]);
  });

  it('says what the steps leave out', () => {
    const text =
      'sftahread input=a | sftahgethw key=cdp | sftahwrite output=b mode=seq | sftahwrite output=c label2=cdp n2=1 o2=1 d2=1';
    expect(messagesOf(text)).toEqual([
      expect.stringContaining('only prints'),
      expect.stringContaining('b is not written'),
      expect.stringContaining('do not place or drop'),
    ]);
  });

  it('takes the example of every program', () => {
    for (const { example } of OLD_PROGRAMS) expect(messagesOf(example).join()).not.toContain('no parameter');
  });

  it.each([
    ['sftahread input=a | sftahstak key=cdp', /column 21: "sftahstak".*nearest is sftahstack/],
    ['sftahread input=a\nsfgrey <a | sfpen', /line 2.*second command starts at "sfgrey"/],
    ['sftahstack key=cdp; rm x', /second command/],
    ['sftahstack key=cdp | sftahread input=a', /must come first/],
    ['sftahread input=a >b | sftahstack key=cdp', /would cut the pipeline/],
    ['sftahread input=a >>b', /redirection >> cannot/],
    ['sftahread input=a |', /program is missing/],
    ['', /program is missing/],
    ['sftahnmo vfile=v.rsf', /cannot take its velocities from a cube/],
    ['sftahmute par=secret', /Pasted text cannot read files/],
  ])('refuses %j', (text, message) => {
    expect(() => stepsFromPipeline(text)).toThrow(message);
  });
});

describe('name=value words', () => {
  it('lets the last repeat win, and reads booleans by their first letter', () => {
    expect(parametersOf('sftahnmo tnmo=0 vnmo=1 inv=n vnmo=2 inv=Yes')).toMatchObject({
      velocities: [[0, 2]],
      inverse: true,
    });
    expect(parametersOf('sftahnmo tnmo=0 vnmo=1 inv=true').inverse).toBe(false);
  });

  it('mends lists with spaces after their commas', () => {
    expect(parametersOf('sftahmute tmute=0.2, 0.1, 0.2 xmute=-100,0, 100').curve).toEqual([
      [-100, 200],
      [0, 100],
      [100, 200],
    ]);
  });

  it('reads a parameter file where Madagascar does, and where Seismic Unix does', () => {
    const files = {
      mute: '\ufeff# ntaper=1\r\nxmute=0,\r\n 10 tmute="0, 1" ntaper=3',
      median: 'xshift=1 tshift=0 key=cdp',
    };
    expect(parametersOf('sftahmute ntaper=2 par=mute', files)).toMatchObject({
      taperSamples: 3,
      curve: [
        [0, 0],
        [10, 1000],
      ],
    });
    expect(parametersOf('sftahmute par=mute ntaper=2', files).taperSamples).toBe(2);
    expect(parametersOf('sumedian key=offset par=median', files).key).toBe('offset');
  });

  it.each([
    ['sftahmute xmute=0 tmute=0 ntapr=3', /"ntapr".*Did you mean "ntaper"/],
    ['sftahwrite output=a label2=cdp n2=1 o2=1 d2=1 lable3=x', /Did you mean "label3"/],
    ['sftahstack key=cdp ntaper=5', /ntaper is ignored without xmute/],
    ['sumedian xshift=1 tshift=0 median=1 nmed=6', /7 is used/],
    ['sumedian xshift=1 tshift=0 xfile=x', /takes both xfile and tfile/],
  ])('warns about %j', (text, message) => {
    expect(messagesOf(text)[0]).toMatch(message);
  });

  it.each([
    ['sftahmute xmute=0 100 tmute=0 1', /"100" is not of the form name=value/],
    ['sftahmute xmute=0,1 tmute=0', /xmute has 2 values and tmute has 1/],
    ['sftahmute xmute=0', /sftahmute tmute: This parameter is required/],
    ['sftahmute xmute=0,5,2 tmute=0,1,2', /both up and down/],
    ['sftahmute xmute=0,1 tmute=2x0.5', /"2x0.5" is not a number/],
    ['sftahmute xmute=0 tmute=0 ntaper=-1', /too small/],
    ['sftahnmo tnmo=0 vnmo=1 vfile=v', /Exactly one/],
    ['sftahnmo tnmo=0 vnmo=0', /zero or negative/],
    ['sftahsort input=a sort=cdp:1', /not a sort term/],
    ['sftahwrite output=a label2=cdpt o2=1 n2=24 n2=1', /d2: Axis 2 needs/],
    ['sumedian xfile=x tfile=t', /nshift/],
  ])('refuses %j', (text, message) => {
    expect(() => stepsFromPipeline(text)).toThrow(message);
  });

  it.each([
    ['text', Buffer.from('1\n24\n480\n'), /is text/],
    ['big-endian floats', Buffer.from(Float32Array.of(1, 24).buffer).swap32(), /big-endian/],
    ['integers', Buffer.from(Int32Array.of(1, 24).buffer), /integers/],
  ])('refuses an xfile of %s', (_, bytes, message) => {
    const readFile = (path) => (path === 'x' ? bytes : new Uint8Array(Float32Array.of(0, 0.1).buffer));
    expect(() => stepsFromPipeline('sumedian xfile=x tfile=t nshift=2', readFile)).toThrow(message);
  });

  it('meets any text with steps or with an explanation', () => {
    const names = OLD_PROGRAMS.flatMap(({ parameters }) =>
      Object.keys(parameters).map((name) => ` ${name.replace('#', '2')}`),
    );
    const noise = [...' ,,,=|<>\'"\\\n#:-.e', '0', '1', '99999999999', '1e999', 'cdp', ' par=p', '__proto__='];
    const piece = fc.oneof(fc.constantFrom(...names), fc.constantFrom(...noise), fc.string({ maxLength: 2 }));
    fc.assert(
      fc.property(
        fc.constantFrom(...OLD_PROGRAMS),
        fc.array(piece, { maxLength: 12 }),
        fc.uint8Array(),
        (program, pieces, file) => {
          try {
            expect(stepsFromPipeline(program.example + pieces.join(''), () => file).steps).toBeInstanceOf(Array);
          } catch (error) {
            expect(error).toBeInstanceOf(ShearstripError);
          }
        },
      ),
      { seed: 4, numRuns: 2000 },
    );
  });
});
