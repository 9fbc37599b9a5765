import type { Component } from '../../src-core/model/components.ts';
import type { Point } from '../../src-core/model/curve.ts';
import { toErrorRecord, describeError } from '../../src-core/model/errors.ts';
import type { PickOptions, PickPreview } from '../../src-core/model/pick-import.ts';
import { alongOf } from '../../src-core/model/project/datasets.ts';
import type { Dataset } from '../../src-core/model/project/project.ts';
import { host } from '../host/host.ts';
import { withFieldNames } from '../ui/flag-names.ts';
import { stemOf } from '../ui/path-text.ts';

/** What the user says about a horizon that was found in a file. */
export interface HorizonChoice {
  isWanted: boolean;
  name: string;
  component: Component;
  stage: number;
}

const FIELD_OF_FLAG = {
  'cdp-column': 'CDP column',
  'time-column': 'Time column',
  'time-unit': 'Time unit',
  'time-sign': 'Sign of times',
  'first-sample': 'First sample is',
  'locate-by': 'Locate by',
  'null-value': 'Null value',
  'skip-lines': 'Lines to skip',
  'decimal-mark': 'Decimal mark',
  separator: 'Separator',
  line: 'Seismic line',
};

/** One file in the import dialog: how it is read, and what came of that. */
export class PickFile {
  options = $state.raw<PickOptions>({});
  preview = $state.raw<PickPreview | null>(null);
  choices = $state<HorizonChoice[]>([]);
  problem = $state<string | null>(null);
  isPending = $state(true);

  constructor(
    readonly path: string,
    private readonly dataset: Dataset,
    private readonly stage: number,
  ) {
    void this.read({});
  }

  get wanted(): (HorizonChoice & { picks: Point[] })[] {
    const found = this.preview?.horizons ?? [];
    return found.map(({ picks }, index) => ({ ...this.choices[index], picks })).filter(({ isWanted }) => isWanted);
  }

  /** Reads the file again with these options changed. */
  async read(changed: PickOptions): Promise<void> {
    const options = (this.options = { ...this.options, ...changed });
    const request = { path: this.path, options, along: alongOf(this.dataset), data: this.dataset.input };
    this.isPending = true;
    const [preview, problem] = await host.call('horizons:preview', request).then(
      (read) => [read, read.error && withFieldNames(read.error.message, FIELD_OF_FLAG)] as const,
      (error: unknown) => [null, describeError(toErrorRecord(error))] as const,
    );
    if (options !== this.options) return;
    const namesOf = (from: PickPreview | null) => JSON.stringify(from?.horizons.map(({ name }) => name));
    if (namesOf(preview) !== namesOf(this.preview)) this.choices = this.#propose(preview);
    [this.preview, this.problem, this.isPending] = [preview, problem, false];
  }

  #propose(preview: PickPreview | null): HorizonChoice[] {
    return (preview?.horizons ?? []).map((horizon) => {
      const name = horizon.name ?? stemOf(this.path);
      const isSlow = /slow|(?<![a-z\d])(s2|22)(?![a-z\d])/i.test(name);
      return { isWanted: true, name, component: isSlow ? '22' : '11', stage: this.stage };
    });
  }
}
