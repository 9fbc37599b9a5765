import { describe, expect, it } from 'vitest';
import { describeShortcut, matchesShortcut } from '../../renderer/state/shortcuts.ts';
import { parseTypedNumber } from '../../renderer/ui/controls.ts';
import { withFieldNames } from '../../renderer/ui/flag-names.ts';
import { folderOf, pathIn, toFileName } from '../../renderer/ui/path-text.ts';
import { WINDOW_COMMANDS } from '../../src-core/model/project/window-commands.ts';

const press = (key, held = {}) => ({ key, ctrlKey: false, metaKey: false, shiftKey: false, altKey: false, ...held });

describe('shortcuts', () => {
  it('are each given once, as are the ids', () => {
    for (const key of ['id', 'shortcut']) {
      const values = WINDOW_COMMANDS.flatMap((command) => command[key] ?? []);
      expect(values).toEqual([...new Set(values)]);
    }
  });

  it('tell undo from redo, with Control or Command', () => {
    expect(matchesShortcut('CmdOrCtrl+Z', press('z', { metaKey: true }))).toBe(true);
    expect(matchesShortcut('CmdOrCtrl+Z', press('Z', { ctrlKey: true, shiftKey: true }))).toBe(false);
    expect(matchesShortcut('Z', press('z', { ctrlKey: true }))).toBe(false);
  });

  it('take a symbol however the layout makes it, but leave the browser its zoom', () => {
    expect(matchesShortcut('[', press('[', { ctrlKey: true, altKey: true }))).toBe(true);
    expect(matchesShortcut('Plus', press('+', { shiftKey: true }))).toBe(true);
    expect(matchesShortcut('Plus', press('+', { ctrlKey: true }))).toBe(false);
  });

  it("are written in each system's way", () => {
    expect([false, true].map((isMac) => describeShortcut('CmdOrCtrl+Shift+Z', isMac))).toEqual(['Ctrl+Shift+Z', '⌘⇧Z']);
  });
});

describe('typed text', () => {
  it('gives a number only when it can mean just one', () => {
    expect([' 13,4', '−2.5', '1e3', '.5', '0,125'].map(parseTypedNumber)).toEqual([13.4, -2.5, 1000, 0.5, 0.125]);
    const refused = ['', '1,500', '12 ms', '0x10', '1e999', '1.2.3'];
    expect(refused.map(parseTypedNumber)).toEqual(refused.map(() => null));
  });

  it('makes a file name that stays in its folder', () => {
    expect(['../é 1', '<img src=x>', '///'].map(toFileName)).toEqual(['é-1', 'img-src-x', 'untitled']);
  });

  it('is asked for by its field, not by its flag', () => {
    const remedy = 'Pass it on, or pass --interval MS, not --other.';
    expect(withFieldNames(remedy, { interval: 'Interval' })).toBe('Pass it on, or use "Interval", not --other.');
  });

  it("follows the engine's separator", () => {
    expect(pathIn(folderOf('C:\\data\\a.11'), 'b')).toBe('C:\\data\\b');
    expect(pathIn(folderOf('/a.11'), 'b')).toBe('/b');
  });
});
