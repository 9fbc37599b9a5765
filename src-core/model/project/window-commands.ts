export const MENUS = ['File', 'Edit', 'View', 'Panels', 'Horizons', 'Layers', 'Records', 'Help'] as const;
export type MenuName = (typeof MENUS)[number];

export interface WindowCommand {
  id: string;
  label: string;
  menu: MenuName;
  /** In Electron's accelerator syntax. Keys that browsers keep for themselves (Ctrl+N, T, W) are avoided. */
  shortcut?: string;
  /** Draws a line above the item. */
  startsGroup?: boolean;
}

/** Everything that the window can be told to do. The keys, both kinds of menu and the help page are made from it. */
export const WINDOW_COMMANDS = [
  { id: 'dataset.open', label: 'Open set…', menu: 'File', shortcut: 'CmdOrCtrl+O' },
  { id: 'qc.open', label: 'Open delay graph…', menu: 'File' },
  { id: 'dataset.export', label: 'Export components…', menu: 'File', shortcut: 'CmdOrCtrl+E', startsGroup: true },
  { id: 'figure.export', label: 'Export figure of the panels…', menu: 'File' },
  { id: 'analysis.report', label: 'Export report of the analysis…', menu: 'File' },
  { id: 'project.new', label: 'New project…', menu: 'File', startsGroup: true },
  { id: 'project.open', label: 'Open project…', menu: 'File', shortcut: 'CmdOrCtrl+Shift+O' },
  { id: 'project.close', label: 'Close project', menu: 'File' },

  { id: 'edit.undo', label: 'Undo', menu: 'Edit', shortcut: 'CmdOrCtrl+Z' },
  { id: 'edit.redo', label: 'Redo', menu: 'Edit', shortcut: 'CmdOrCtrl+Shift+Z' },
  { id: 'catalog.search', label: 'Search the project', menu: 'Edit', shortcut: 'CmdOrCtrl+K', startsGroup: true },
  { id: 'dataset.settings', label: 'Dataset settings…', menu: 'Edit' },

  { id: 'frame.sidebar', label: 'Show or hide the sidebar', menu: 'View', shortcut: 'CmdOrCtrl+B' },
  { id: 'frame.side', label: 'Show or hide the side panel', menu: 'View', shortcut: 'CmdOrCtrl+Shift+B' },
  { id: 'frame.dock', label: 'Show or hide the dock', menu: 'View', shortcut: 'CmdOrCtrl+J' },
  { id: 'theme.toggle', label: 'Switch between light and dark', menu: 'View', shortcut: 'CmdOrCtrl+Shift+L' },
  { id: 'zoom.in', label: 'Zoom in', menu: 'View', shortcut: 'Plus', startsGroup: true },
  { id: 'zoom.out', label: 'Zoom out', menu: 'View', shortcut: '-' },
  { id: 'zoom.fit', label: 'Show everything', menu: 'View', shortcut: '0' },
  { id: 'gather.previous', label: 'Previous gather', menu: 'View', shortcut: 'PageUp', startsGroup: true },
  { id: 'gather.next', label: 'Next gather', menu: 'View', shortcut: 'PageDown' },

  { id: 'tool.pan', label: 'Pan', menu: 'Panels', shortcut: 'V' },
  { id: 'tool.zoom', label: 'Zoom to a box', menu: 'Panels', shortcut: 'Z' },
  { id: 'tool.window', label: 'Draw the measuring window', menu: 'Panels', shortcut: 'W' },
  {
    id: 'panel.enlarge',
    label: 'Enlarge one panel, or show all four',
    menu: 'Panels',
    shortcut: 'E',
    startsGroup: true,
  },
  { id: 'panel.next', label: 'Move the cursor to the next panel', menu: 'Panels', shortcut: 'C' },
  { id: 'panel.wiggle', label: 'Switch between density and wiggle', menu: 'Panels', shortcut: 'S' },
  { id: 'gain.up', label: 'More gain', menu: 'Panels', shortcut: 'G', startsGroup: true },
  { id: 'gain.down', label: 'Less gain', menu: 'Panels', shortcut: 'Shift+G' },
  { id: 'gain.agc', label: 'Switch the shared AGC', menu: 'Panels', shortcut: 'A' },
  { id: 'compare.overlay', label: 'Lay 11 over 22', menu: 'Panels', shortcut: 'O', startsGroup: true },
  { id: 'compare.blink', label: 'Blink before and after', menu: 'Panels', shortcut: 'B' },
  { id: 'compare.difference', label: 'Difference of after and before', menu: 'Panels', shortcut: 'D' },
  { id: 'station.kill', label: 'Kill or restore the station', menu: 'Panels', shortcut: 'X', startsGroup: true },

  { id: 'horizon.new', label: 'New horizon', menu: 'Horizons', shortcut: 'H' },
  { id: 'horizon.import', label: 'Import horizons…', menu: 'Horizons', shortcut: 'CmdOrCtrl+I' },
  { id: 'horizon.export', label: 'Export horizon…', menu: 'Horizons' },
  { id: 'horizon.resnap', label: 'Snap stale horizons again', menu: 'Horizons' },
  { id: 'tool.pick', label: 'Pick', menu: 'Horizons', shortcut: 'P', startsGroup: true },
  { id: 'pick.track', label: 'Track from the pick', menu: 'Horizons', shortcut: 'T' },
  { id: 'pick.previous', label: 'Previous pick', menu: 'Horizons', shortcut: 'J' },
  { id: 'pick.next', label: 'Next pick', menu: 'Horizons', shortcut: 'K' },
  { id: 'pick.delete', label: 'Delete the pick', menu: 'Horizons', shortcut: 'Delete' },

  { id: 'layer.add', label: 'Add layer', menu: 'Layers', shortcut: 'L' },
  { id: 'analysis.find', label: 'Find the layers automatically', menu: 'Layers', shortcut: 'CmdOrCtrl+Enter' },
  { id: 'analysis.measure', label: 'Measure the layers in the table, keeping their bottoms', menu: 'Layers' },
  { id: 'angle.down', label: 'Turn 1° back', menu: 'Layers', shortcut: ',', startsGroup: true },
  { id: 'angle.up', label: 'Turn 1° toward y', menu: 'Layers', shortcut: '.' },
  { id: 'angle.best', label: 'Turn to the fast direction', menu: 'Layers', shortcut: 'F' },
  { id: 'delay.down', label: 'Shorter trial delay', menu: 'Layers', shortcut: '<' },
  { id: 'delay.up', label: 'Longer trial delay', menu: 'Layers', shortcut: '>' },
  { id: 'stage.previous', label: 'View one layer earlier', menu: 'Layers', shortcut: '[', startsGroup: true },
  { id: 'stage.next', label: 'View one layer later', menu: 'Layers', shortcut: ']' },
  { id: 'qc.show', label: 'Show the delay plot', menu: 'Layers', shortcut: 'Q', startsGroup: true },

  { id: 'split.open', label: 'Open a two-component record…', menu: 'Records' },
  { id: 'split.batch', label: 'Measure a table of records…', menu: 'Records' },
  { id: 'split.scan', label: 'Scan the windows nearby', menu: 'Records', startsGroup: true },
  { id: 'split.accept', label: 'Accept the measurement', menu: 'Records', shortcut: 'Y' },
  { id: 'split.reject', label: 'Reject the measurement', menu: 'Records', shortcut: 'R' },
  { id: 'split.next', label: 'Next unreviewed measurement', menu: 'Records', shortcut: 'N' },

  { id: 'help.manual', label: 'Manual', menu: 'Help', shortcut: 'F1' },
  { id: 'help.shortcuts', label: 'Keyboard shortcuts', menu: 'Help', shortcut: '?' },
  { id: 'help.about', label: 'About Shearstrip', menu: 'Help' },
] as const satisfies readonly WindowCommand[];

export type CommandId = (typeof WINDOW_COMMANDS)[number]['id'];

export function commandsIn(menu: MenuName): (WindowCommand & { id: CommandId })[] {
  return WINDOW_COMMANDS.filter((command) => command.menu === menu);
}
