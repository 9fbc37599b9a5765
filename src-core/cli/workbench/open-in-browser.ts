import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { printToStandardError } from '../terminal.ts';

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };

/**
 * Other users can read a program's arguments, so the browser is given a private file that leads on to `url`, and never
 * the token itself. Returns the function that removes the file.
 */
export function openInBrowser(url: string): () => void {
  const folder = mkdtempSync(join(tmpdir(), 'shearstrip-open-'));
  const page = join(folder, 'shearstrip.html');
  writeFileSync(page, `<!doctype html><meta http-equiv="refresh" content="0;url=${url}"><title>Shearstrip</title>\n`);
  const opener = process.env.BROWSER || (OPENERS[process.platform] ?? 'xdg-open');
  spawn(opener, [page], { stdio: 'ignore', detached: true })
    .on('error', () => printToStandardError(`No browser could be started with "${opener}"; open the address yourself.`))
    .unref();
  return () => rmSync(folder, { recursive: true, force: true });
}
