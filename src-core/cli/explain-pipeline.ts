import { modernCommand } from '../legacy/modern-commands.ts';
import type { PipelineSteps } from '../legacy/pipeline-steps.ts';
import { quoteWords } from '../model/wording.ts';

/** Today's commands for an old pipeline, as a shell script whose comments say where the two differ. */
export function explainPipeline({ steps, input = 'IN', output = 'OUT', notices }: PipelineSteps): string[] {
  const fileAfter = (count: number) => (count === 0 ? input : count === steps.length ? output : `step-${count}`);
  const commands = steps
    .map(modernCommand)
    .flatMap(({ operator, options, differences }, index) => [
      ...differences.map((difference) => `# Only the old program ${difference}.`),
      quoteWords(['shearstrip', operator, fileAfter(index), '-o', fileAfter(index + 1), ...options]),
    ]);
  return [
    ...notices.map(({ message }) => `# ${message.replaceAll('\n', ' ')}`),
    ...(steps.length > 0 ? commands : [quoteWords(['shearstrip', 'convert', input, output, '--format', 'rsf'])]),
  ];
}
