import { EventEmitter } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { createMainWindow } from '../../electron/main-window.ts';
import { menuTemplate } from '../../electron/menu.ts';
import { recallWindow } from '../../electron/window-state.ts';
import { temporaryFolder } from '../support/commands.ts';
import { startService } from '../support/service.ts';
import { isPrevented, SCREEN } from '../support/stand-in-electron.ts';

describe('closing the window', () => {
  async function close(isBusy, button) {
    const { service } = startService();
    service.context.use(() => ({ isBusy: () => isBusy }));
    class BrowserWindow extends EventEmitter {
      destroy = vi.fn();
      getNormalBounds = () => SCREEN;
      isMaximized = () => false;
    }
    const screen = { getPrimaryDisplay: () => ({ workArea: SCREEN }), getAllDisplays: () => [] };
    const dialog = { showMessageBox: async (_, { buttons }) => ({ response: buttons.indexOf(button) }) };
    const window = createMainWindow({ BrowserWindow, screen, dialog }, service);
    const asked = isPrevented(window, 'close');
    await new Promise(setImmediate);
    return { asked, closed: !asked || window.destroy.mock.calls.length > 0 };
  }

  it('asks first during a job, and only then', async () => {
    expect(await close(false)).toEqual({ asked: false, closed: true });
    expect(await close(true, 'Keep working')).toEqual({ asked: true, closed: false });
    expect(await close(true, 'Cancel the job and quit')).toEqual({ asked: true, closed: true });
  });
});

describe('the remembered window', () => {
  const LAPTOP = { x: 0, y: 0, width: 1366, height: 768 };
  const ON_SECOND_SCREEN = { x: 1500, y: 20, width: 1700, height: 1000 };

  function recall(text, screens) {
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'window.json'), text);
    return recallWindow(folder, screens);
  }

  it('returns to a second screen, or to the first if that has gone', () => {
    const saved = JSON.stringify({ ...ON_SECOND_SCREEN, isMaximized: true });
    expect(recall(saved, [LAPTOP, { ...SCREEN, x: 1366 }])).toEqual({ bounds: ON_SECOND_SCREEN, isMaximized: true });
    expect(recall(saved, [LAPTOP]).bounds).toEqual({ width: 1366, height: 768 });
  });

  it('fits the screen when its file is damaged', () => {
    expect(recall('{"x":', [LAPTOP])).toEqual({ bounds: { width: 1366, height: 768 }, isMaximized: false });
  });
});

it.each([true, false])('keeps plain letters for typing, on macOS (%s) and elsewhere', (isMac) => {
  const items = menuTemplate({ isMac, recentProjects: [] }).flatMap(({ submenu = [] }) => submenu);
  const claimed = items.filter(
    ({ accelerator, registerAccelerator }) => accelerator && (isMac || registerAccelerator !== false),
  );
  expect(claimed.filter(({ accelerator }) => !accelerator.includes('CmdOrCtrl'))).toEqual([]);
  expect(items.find(({ id }) => id === 'edit.undo').accelerator).toBe('CmdOrCtrl+Z');
  expect(items.map(({ role }) => role)).toContain('paste');
});
