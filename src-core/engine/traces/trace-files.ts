import { checkAmplitudes } from '../../formats/amplitude-check.ts';
import { recogniseFormat } from '../../formats/registry.ts';
import type { TraceFile } from '../../formats/trace-format.ts';
import { usageError } from '../../model/errors.ts';
import type { Notify } from '../../model/notice.ts';
import type { InputSpec, ReadOverrides } from '../../model/recipe.ts';
import { findWord } from '../../model/record-layout.ts';
import { checkComponentsAgree } from './component-agreement.ts';
import type { InputFiles } from '../files/input-files.ts';
import type { JobLedger } from '../executor/job-ledger.ts';
import { unpackComponents } from './packed-components.ts';

export interface OpeningHost {
  inputFiles: InputFiles;
  ledger: JobLedger;
  notify: Notify;
  checkCancelled: () => void;
}

export function openTraceFile(
  path: string,
  overrides: ReadOverrides,
  { inputFiles, notify }: Pick<OpeningHost, 'inputFiles' | 'notify'>,
): TraceFile {
  const source = inputFiles.open(path);
  const openCompanion = (companion: string) => inputFiles.openIfPresent(companion);
  const file = recogniseFormat(source, overrides).open(source, { overrides, notify, openCompanion });
  const implausible = overrides.sampleByteOrder === undefined ? checkAmplitudes(file) : undefined;
  if (implausible) notify(implausible);
  if (overrides.intervalMs !== undefined)
    Object.assign(file, { intervalS: overrides.intervalMs / 1000, isRetimed: true });
  if (overrides.cdpWord !== undefined) {
    const { name } = findWord(file.layout, overrides.cdpWord, '--cdp-word');
    file.layout = { ...file.layout, aliases: { ...file.layout.aliases, cdp: name, dphind: name } };
  }
  return file;
}

/** One file, or four in the order 11, 12, 21, 22 whose file headers agree. */
export function openComponents(
  { files, packing, overrides = {}, swapOffDiagonals }: InputSpec,
  host: OpeningHost,
): TraceFile[] {
  if (packing && files.length > 1)
    throw usageError('Only a single file can hold interleaved or marked components.', 'Name one file.');
  const opened = files.map((path) => openTraceFile(path, overrides, host));
  const components = packing ? unpackComponents(opened[0], packing, overrides, host) : opened;
  if (components.length === 1) {
    if (swapOffDiagonals) throw usageError('A single component has no 12 and 21 to swap.', 'Name a set.', '--swap');
    return components;
  }
  const [d11, d12, d21, d22] = checkComponentsAgree(components, overrides, host.notify);
  return swapOffDiagonals ? [d11, d21, d12, d22] : [d11, d12, d21, d22];
}
