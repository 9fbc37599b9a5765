import { chooseSet } from '../datasets/open-paths.ts';
import HelpDialog from '../help/HelpDialog.svelte';
import { host } from '../host/host.ts';
import { useCommand } from '../state/commands.svelte.ts';
import { dialogs } from '../state/dialogs.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { closeProject, openProject } from '../state/session.svelte.ts';
import { theme } from '../state/theme.svelte.ts';

async function chooseProject(title: string, mustExist: boolean): Promise<void> {
  const folder = await host.chooseFolder({ title });
  if (folder !== null) await openProject(folder, { mustExist });
}

async function switchTheme(): Promise<void> {
  theme.chosen = theme.resolved === 'dark' ? 'light' : 'dark';
  await host.call('preferences:update', { theme: theme.chosen });
}

/** The commands that need no dataset. */
export function useAppCommands(): void {
  const isOpen = () => project.folder !== null;
  const canUndo = () => project.undoLabel !== undefined;
  const canRedo = () => project.redoLabel !== undefined;
  useCommand('dataset.open', chooseSet);
  useCommand('project.new', () => chooseProject('Choose a folder for the new project', false));
  useCommand('project.open', () => chooseProject('Open a project folder', true));
  useCommand('project.close', closeProject, isOpen);
  useCommand('edit.undo', () => project.undo(), canUndo);
  useCommand('edit.redo', () => project.redo(), canRedo);
  useCommand('theme.toggle', switchTheme);
  useCommand('help.manual', () => dialogs.show(HelpDialog, { topic: 'workbench' }));
  useCommand('help.shortcuts', () => dialogs.show(HelpDialog, { topic: 'shortcuts' }));
  useCommand('help.about', () => dialogs.show(HelpDialog, { topic: 'about' }));
}
