import { join } from 'node:path';
import type { BrowserWindow, Rectangle } from 'electron';
import * as z from 'zod';
import { readPreference, writePreference } from '../src-core/engine/service/user-data.ts';

export const LEAST_SIZE = { minWidth: 960, minHeight: 600 };
const FIRST_SIZE = { width: 1480, height: 920 };
/** How much of the title bar must be on a screen for the user to take hold of it. */
const GRIP_PIXELS = 100;

const stateSchema = z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), isMaximized: z.boolean() });
const stateFile = (dataFolder: string) => join(dataFolder, 'window.json');

function holdsTitleBar(screen: Rectangle, { x, y, width }: Rectangle): boolean {
  const overlap = Math.min(x + width, screen.x + screen.width) - Math.max(x, screen.x);
  return overlap >= GRIP_PIXELS && y >= screen.y && y <= screen.y + screen.height - GRIP_PIXELS;
}

/** Where the window was last, unless that screen has gone. `screens` are work areas, the main one first. */
export function recallWindow(dataFolder: string, screens: Rectangle[]) {
  const saved = readPreference(stateFile(dataFolder), stateSchema);
  const home = saved && screens.find((screen) => holdsTitleBar(screen, saved));
  const [wanted, room] = [saved ?? FIRST_SIZE, home ?? screens[0]];
  const size = { width: Math.min(wanted.width, room.width), height: Math.min(wanted.height, room.height) };
  return { bounds: home ? { x: saved.x, y: saved.y, ...size } : size, isMaximized: saved?.isMaximized ?? false };
}

export function rememberWindow(dataFolder: string, window: BrowserWindow): void {
  writePreference(stateFile(dataFolder), { ...window.getNormalBounds(), isMaximized: window.isMaximized() });
}
