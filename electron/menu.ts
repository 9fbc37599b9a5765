import type { MenuItemConstructorOptions as MenuItem } from 'electron';
import type { RecentProject } from '../src-core/api/methods/app.ts';
import { commandsIn, MENUS, type MenuName, type WindowCommand } from '../src-core/model/project/window-commands.ts';

export interface MenuSetting {
  isMac: boolean;
  recentProjects: RecentProject[];
  runCommand: (id: string) => void;
  openProject: (folder: string) => void;
}

const SEPARATOR: MenuItem = { type: 'separator' };

/** A single ampersand would mark the next letter as the item's key. */
const literal = (label: string) => label.replaceAll('&', '&&');

function itemsOf({ id, label, shortcut, startsGroup }: WindowCommand, { isMac, runCommand }: MenuSetting): MenuItem[] {
  // The page handles the keys, since it knows when a field is being typed in; the menu only shows them. macOS has no
  // such setting, so there a plain letter stays out of the menu.
  const accelerator = isMac && !shortcut?.includes('CmdOrCtrl') ? undefined : shortcut;
  const item = { id, label: literal(label), accelerator, registerAccelerator: false, click: () => runCommand(id) };
  return startsGroup ? [SEPARATOR, item] : [item];
}

function systemItems(menu: MenuName, { isMac, recentProjects, openProject }: MenuSetting): MenuItem[] {
  switch (menu) {
    case 'File': {
      const submenu = recentProjects.map(({ folder }) => ({
        label: literal(folder),
        click: () => openProject(folder),
      }));
      const recent = { label: 'Open recent project', enabled: submenu.length > 0, submenu };
      return [recent, SEPARATOR, { role: isMac ? 'close' : 'quit' }];
    }
    case 'Edit':
      return [SEPARATOR, { role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }];
    case 'View':
      return [SEPARATOR, { role: 'zoomIn' }, { role: 'zoomOut' }, { role: 'resetZoom' }, { role: 'togglefullscreen' }];
    default:
      return [];
  }
}

export function menuTemplate(setting: MenuSetting): MenuItem[] {
  const menus = MENUS.map((label): MenuItem => {
    const commands = commandsIn(label).flatMap((command) => itemsOf(command, setting));
    return { label, submenu: [...commands, ...systemItems(label, setting)], ...(label === 'Help' && { role: 'help' }) };
  });
  return setting.isMac
    ? [{ role: 'appMenu' }, ...menus.slice(0, -1), { role: 'windowMenu' }, ...menus.slice(-1)]
    : menus;
}
