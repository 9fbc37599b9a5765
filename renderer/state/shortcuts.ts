export type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

const KEY_NAMES: Partial<Record<string, string>> = {
  Left: 'ArrowLeft',
  Right: 'ArrowRight',
  Up: 'ArrowUp',
  Down: 'ArrowDown',
  Plus: '+',
  Space: ' ',
  Esc: 'Escape',
};
const KEY_SYMBOLS: Partial<Record<string, string>> = { Left: '←', Right: '→', Up: '↑', Down: '↓', Plus: '+' };
const MAC_SYMBOLS: Partial<Record<string, string>> = { CmdOrCtrl: '⌘', Shift: '⇧', Alt: '⌥' };

/** `shortcut` is in Electron's accelerator syntax. */
export function matchesShortcut(shortcut: string, press: KeyPress): boolean {
  const parts = shortcut.split('+');
  const name = parts[parts.length - 1];
  const key = KEY_NAMES[name] ?? name;
  if (key.toLowerCase() !== press.key.toLowerCase()) return false;
  // Whether a symbol takes Shift or AltGr (Ctrl+Alt) depends on the keyboard's layout.
  const isSymbol = /^[^a-z ]$/i.test(key);
  const hasControl = (press.ctrlKey && !(isSymbol && press.altKey)) || press.metaKey;
  if (hasControl !== parts.includes('CmdOrCtrl')) return false;
  return isSymbol || (press.shiftKey === parts.includes('Shift') && press.altKey === parts.includes('Alt'));
}

export function describeShortcut(shortcut: string, isMac: boolean): string {
  const names = shortcut.split('+').map((part) => KEY_SYMBOLS[part] ?? part);
  if (isMac) return names.map((name) => MAC_SYMBOLS[name] ?? name).join('');
  return names.join('+').replace('CmdOrCtrl', 'Ctrl');
}
