import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readHorizonPairFile, readOrientationFile } from '../../../src-core/engine/files/table-files.ts';
import { decodeText } from '../../../src-core/formats/tables/text.ts';
import { describeWith, sharedPath } from '../../support/needs.ts';
import { readPickText, refusalOf, straightSurvey } from '../../support/tables.ts';

const textOf = (file) => decodeText(readFileSync(sharedPath('data', 'picks', file)), file);
const ignore = () => undefined;

describeWith(['shared'], 'the reference pick files', () => {
  const { files } = JSON.parse(textOf('expected.json'));
  const readable = files.filter(({ error }) => !error);

  it.each(readable)('$file reads as expected, given what it needs', ({ file, needs = {}, horizons }) => {
    const options = {
      cdpColumn: needs.cdp_column,
      timeColumns: needs.time_column && [needs.time_column],
      timeUnit: needs.time_unit,
      firstSample: needs.first_sample_number,
    };
    const reading = readPickText(textOf(file), options, needs.data ? straightSurvey() : null);
    expect(reading.horizons).toEqual(horizons);
    expect(reading.warnings.map(({ code }) => code)).not.toContain('lines-skipped');
  });

  it.each(readable.filter(({ needs }) => needs?.time_unit !== 'sample'))(
    '$file needs only the data',
    ({ file, horizons }) => {
      expect(readPickText(textOf(file), {}, straightSurvey()).horizons).toEqual(horizons);
    },
  );

  it.each(files.filter(({ error }) => error))('$file is refused', ({ file, error }) => {
    expect(refusalOf(() => readPickText(textOf(file))).problem).toBe(error);
  });

  it('one XSD segment is no pair', () => {
    const path = sharedPath('data', 'picks', 'xsd-one-segment.xsd');
    expect(refusalOf(() => readHorizonPairFile(path, { cdpColumn: 1 }, ignore)).code).toBe('not-a-pair');
  });

  it('IESX keeps its four picks with EOD in front of the later rows', () => {
    const lines = textOf('petrel-iesx-2d.txt').split('\n');
    const changed = lines.map((line, index) => (index > 2 && index < 6 ? `EOD${line}` : line));
    expect(readPickText(changed).picks).toEqual(
      readable.find(({ file }) => file === 'petrel-iesx-2d.txt').horizons[0].picks,
    );
  });

  it("the spinning tool's orientations keep their full circle", () => {
    const { along, points } = readOrientationFile(
      sharedPath('data', 'synthetic', 'vsp-spinning-tool', 'orientation.csv'),
      ignore,
    );
    expect([along, points.length, points[2]]).toEqual(['depth', 96, [140, 272.7]]);
  });
});
