import { expect, it } from 'vitest';
import { parseSplitRequests } from '../../src-core/formats/tables/split-requests.ts';

const parse = (text, defaults = {}, notify = () => undefined) =>
  parseSplitRequests(text, 't.csv', defaults, notify).map(({ request }) => request);

it.each([
  ['commas', 'files,start_s,end_s,max_delay_s\na b.N|a b.E,20.5,40,4\n'],
  ['semicolons and decimal commas', 'North;East;Start (s);End (s);Max delay\na b.N;a b.E;20,5;40;4\n'],
  ['milliseconds', 'file1\tfile2\tstart_ms\tend_ms\tmax_delay_ms\na b.N\ta b.E\t20500\t40000\t4000\n'],
])('reads a batch table with %s', (_, text) => {
  expect(parse(text)).toMatchObject([
    { source: { files: ['a b.N', 'a b.E'] }, windowS: [20.5, 40], maxDelayS: 4, band: null },
  ]);
});

it('lets a row override the command line, and names the columns that it does not use', () => {
  const [band, notes] = [{ lowHz: 1, highHz: 2, poles: 4 }, []];
  const text =
    'file,start,end,low_hz,high_hz,polarisation,orient,depth\na,1,9,0.1,0.5,measured,x=10;y=100,7\nb,2,8,,,,,7\n';
  const [own, plain] = parse(text, { maxDelayS: 3, band, poles: 4, polarisation: 50 }, ({ message }) =>
    notes.push(message),
  );
  expect(own).toMatchObject({ maxDelayS: 3, band: { lowHz: 0.1, highHz: 0.5, poles: 4 }, polarisation: 'measured' });
  expect(own.source.orientations[1]).toEqual({ component: 'y', azimuthDeg: 100 });
  expect(plain).toMatchObject({ band, polarisation: 50 });
  expect(notes).toEqual([expect.stringMatching(/not used.*depth/)]);
});

it.each([
  ['station,start,end\na,1,2\n', /no column titled "files"/],
  ['file,start,end\na,1,2\n', /line 2: The row has no largest delay/],
  ['file,start,end,max_delay\na,1,2,3\nb,1,,3\n', /line 3: The row has only one of start and end/],
  ['file,start_m,end,max_delay\na,1,2,3\n', /unit of "start_m"/],
  ['file,start,end,max_delay\na,1,2,-3\n', /line 2: .*not valid/],
])('refuses %j', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});
