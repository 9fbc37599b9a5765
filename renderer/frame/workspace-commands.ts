import { isLoneComponent } from '../../src-core/model/project/datasets.ts';
import type { Dataset } from '../../src-core/model/project/project.ts';
import type { CommandId } from '../../src-core/model/project/window-commands.ts';
import { useAnalysisCommands } from '../analysis/analysis-commands.ts';
import DatasetDialog from '../datasets/DatasetDialog.svelte';
import { openDelayGraph } from '../delays/delay-files.ts';
import ExportDialog from '../export/ExportDialog.svelte';
import { chooseHorizonFiles, exportHorizons, snapAgain, staleHorizons } from '../horizons/horizon-actions.ts';
import { addLayer } from '../layers/layer-actions.ts';
import { useRecordCommands } from '../split/records.ts';
import { useCommand } from '../state/commands.svelte.ts';
import { dialogs } from '../state/dialogs.svelte.ts';
import { view } from '../state/view.svelte.ts';
import { datasetInSight } from './slots.ts';

function useDatasetCommand(id: CommandId, run: (dataset: Dataset) => unknown, isEnabled = () => true): void {
  useCommand(
    id,
    () => view.dataset && run(view.dataset),
    () => datasetInSight() !== undefined && isEnabled(),
  );
}

/** The commands of an open project. */
export function useWorkspaceCommands(): void {
  for (const part of ['sidebar', 'side', 'dock'] as const) {
    useCommand(`frame.${part}`, () => (view.isShown[part] = !view.isShown[part]));
  }
  useRecordCommands();
  const hasPicks = () => view.horizons.some(({ picks }) => picks.length > 0);
  const hasStale = () => staleHorizons().length > 0;
  useDatasetCommand('dataset.settings', (dataset) => dialogs.show(DatasetDialog, { dataset }));
  useDatasetCommand('dataset.export', (dataset) => dialogs.show(ExportDialog, { dataset }));
  useDatasetCommand('horizon.import', chooseHorizonFiles);
  useDatasetCommand('horizon.export', () => exportHorizons(view.horizon), hasPicks);
  useDatasetCommand('horizon.resnap', snapAgain, hasStale);
  useDatasetCommand('layer.add', addLayer, () => !view.dataset || !isLoneComponent(view.dataset.input));
  useDatasetCommand('stage.previous', () => (view.stage -= 1));
  useDatasetCommand('stage.next', () => (view.stage = Math.min(view.stage + 1, view.deepestStage)));
  useDatasetCommand('qc.show', () => view.showInDock('delays'));
  useDatasetCommand('qc.open', openDelayGraph);
  useAnalysisCommands();
}
