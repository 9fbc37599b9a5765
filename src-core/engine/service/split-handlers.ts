import { dirname } from 'node:path';
import { isHorizontal } from '../../analysis/split/orient.ts';
import type { Handlers } from '../../api/method.ts';
import type { splitMethods } from '../../api/methods/split.ts';
import { formatSplitResults } from '../../formats/tables/split-results.ts';
import { concatBytes } from '../../model/bytes.ts';
import type { Notice } from '../../model/notice.ts';
import type { RecordSource } from '../../model/split/split.ts';
import { readBatchFile } from '../split/batch-file.ts';
import { stageCorrected } from '../split/corrected-components.ts';
import { readRecord, readSeismograms } from '../split/read-record.ts';
import { expandWildcards } from '../split/wildcards.ts';
import { writeFilesWhole } from '../files/staged-files.ts';
import type { ServiceContext } from './context.ts';

const ignore = () => undefined;

export function splitHandlers({ paths }: ServiceContext): Handlers<typeof splitMethods> {
  function checked(source: RecordSource): RecordSource {
    paths.checkInput(source);
    return source;
  }

  /** A pattern that cannot be expanded is left for the reading of its row to report. */
  function expandIfOpen(pattern: string): string[] {
    try {
      return paths.allows(dirname(pattern)) ? expandWildcards(pattern) : [pattern];
    } catch {
      return [pattern];
    }
  }

  return {
    'split:listComponents': (source) =>
      readSeismograms(checked(source), ignore)
        .filter(isHorizontal)
        .map(({ name, azimuthDeg }) => ({ name, azimuthDeg })),

    'split:readRecord'(source) {
      const notices: Notice[] = [];
      const { north, east, ...description } = readRecord(checked(source), (notice) => notices.push(notice)).record;
      const bytes = concatBytes(
        [north, east].map(({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength)),
      );
      return { header: { description, notices }, bytes };
    },

    'split:readBatch'({ path }) {
      const notices: Notice[] = [];
      const rows = readBatchFile(paths.check(path), {}, (notice) => notices.push(notice));
      for (const { request } of rows) request.source.files = request.source.files.flatMap(expandIfOpen);
      return { rows, notices };
    },

    'split:formatResults': (measurements) => formatSplitResults(measurements),

    'split:writeCorrected'({ source, splitting, output, force }) {
      const correction = { source: checked(source), splitting, output: paths.check(output) };
      paths.check(dirname(correction.output));
      return writeFilesWhole({ force, protectedPaths: source.files }, (staged) =>
        stageCorrected(staged, readRecord(source), correction, ignore),
      );
    },
  };
}
