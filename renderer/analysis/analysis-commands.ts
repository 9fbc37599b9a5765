import { isLoneComponent } from '../../src-core/model/project/datasets.ts';
import { useCommand } from '../state/commands.svelte.ts';
import { view } from '../state/view.svelte.ts';
import { analysis } from './analysis.svelte.ts';
import { saveDocument } from './documents.ts';

/** Call while the workspace is being mounted. */
export function useAnalysisCommands(): void {
  const isIdle = () => view.dataset !== undefined && !isLoneComponent(view.dataset.input) && !analysis.isRunning;
  useCommand('analysis.find', () => analysis.run('find'), isIdle);
  useCommand(
    'analysis.measure',
    () => analysis.run('measure'),
    () => isIdle() && view.layers.length > 0,
  );
  useCommand(
    'analysis.report',
    () => saveDocument('report'),
    () => analysis.entry !== undefined,
  );
}
