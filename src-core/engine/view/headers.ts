import { depthReader, scaledReader, type HeaderReader } from '../../model/header-values.ts';
import { lookUpWord, type RecordLayout } from '../../model/record-layout.ts';
import { tidyNumber } from '../../model/wording.ts';
import { bytesOf, checkStation, type OpenSource, type ViewInput, type ViewTask } from './view-task.ts';

export function* describeSource({ source }: ViewInput<'view:describe'>, open: OpenSource): ViewTask<'view:describe'> {
  const { traceCount, sampleCount, intervalS, startS, components } = open(source).info;
  yield;
  return {
    traceCount: traceCount ?? 0,
    sampleCount,
    intervalMs: tidyNumber(1000 * intervalS),
    startMs: tidyNumber(1000 * startS),
    componentCount: components.length,
    words: components[0].layout.words.map(({ name }) => name),
  };
}

function readerOf(layout: RecordLayout, word: string, depthWord: string): HeaderReader | undefined {
  if (word === 'depth') return lookUpWord(layout, depthWord.replace(/^\+/, '')) && depthReader(layout, depthWord);
  return lookUpWord(layout, word) && scaledReader(layout, word);
}

export function* readHeaderValues(input: ViewInput<'view:headers'>, open: OpenSource): ViewTask<'view:headers'> {
  const { words, first, count, stride } = input;
  const source = open(input.source);
  checkStation(source, first + (count - 1) * stride);
  const readers = words.map((word) => readerOf(source.info.components[0].layout, word, input.depthWord));
  const values = new Float64Array(words.length * count).fill(NaN);
  for (let next = 0; next < count; yield) {
    const batch = source.readHeaders(first + next * stride, stride === 1 ? count - next : 1);
    for (const [word, read] of readers.entries()) {
      if (!read) continue;
      for (let trace = 0; trace < batch.count; trace++)
        values[word * count + next + trace] = read(batch.blocks[0], trace);
    }
    next += batch.count;
  }
  return { header: { unknown: words.filter((_, index) => !readers[index]) }, bytes: bytesOf(values) };
}

export function* inspectStation(input: ViewInput<'view:inspect'>, open: OpenSource): ViewTask<'view:inspect'> {
  const source = open(input.source);
  checkStation(source, input.station);
  yield;
  const { blocks } = source.readHeaders(input.station, 1);
  return source.info.components.map(({ name, layout, fileHeader }, index) => ({
    file: name,
    dead: blocks[index].isDead(0),
    words: layout.words.map((word) => {
      const value = blocks[index].header(0, word);
      const shown = word.type === 'float32' ? Number(value.toPrecision(7)) : value;
      return { name: word.name, byte: word.offset + 1, value: String(shown) };
    }),
    fields: Object.entries(fileHeader.fields).map(([field, value]): [string, string] => [field, String(value)]),
    text: fileHeader.text,
  }));
}
