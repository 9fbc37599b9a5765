import { usageError } from '../../model/errors.ts';
import type { Notice } from '../../model/notice.ts';
import type { LazySeries } from '../../model/qc-series.ts';
import type { TraceSource } from '../../model/traces.ts';
import type { Operator, Stage } from '../../operators/operator.ts';
import type { JobLedger, StageHost } from './job-ledger.ts';

/** An operator with parameters that have passed its schema. */
export interface CheckedStep {
  operator: Operator;
  parameters: unknown;
}

export interface JobReport {
  notices: Notice[];
  series: LazySeries[];
}

/** Chains the steps onto `host.origin`. Call `finish` once, after the last trace. */
export function prepareStages(
  steps: readonly CheckedStep[],
  ledger: JobLedger,
  host: StageHost,
): { source: TraceSource; finish(): JobReport } {
  const stages: Stage[] = [];
  for (const [index, { operator, parameters }] of steps.entries()) {
    const input = stages.at(-1) ?? host.origin;
    if (operator.components === 'four' && input.info.components.length !== 4) {
      throw usageError(
        `${operator.name} needs four components, and ${input.info.components[0].name} is one file.`,
        'Name the root of a set (ROOT for ROOT.11 to ROOT.22), or say how the file holds them with --interleaved or --component-word.',
      );
    }
    stages.push(operator.prepare(parameters, input, ledger.contextFor(String(index), host)));
  }
  return {
    source: stages.at(-1) ?? host.origin,
    finish() {
      const reports = stages.map((stage) => stage.finish?.() ?? {});
      return {
        notices: [...ledger.notices(), ...reports.flatMap(({ notices = [] }) => notices)],
        series: reports.flatMap(({ series = [] }) => series),
      };
    },
  };
}
