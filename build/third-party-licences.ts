// The libraries that are bundled into out/ ask that their licences travel with them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCE_FOLDERS = ['src-core', 'renderer'];
const IMPORTED_PACKAGE = /(?:from|import)[ (]'((?:@[\w-]+\/)?\w[\w.-]*)/g;

const folderOf = (name: string) => join('node_modules', name);
const isInstalled = (name: string) => existsSync(join(folderOf(name), 'package.json'));
const manifestOf = (name: string) =>
  JSON.parse(readFileSync(join(folderOf(name), 'package.json'), 'utf8')) as {
    version: string;
    license?: string;
    dependencies?: Record<string, string>;
  };

function importedPackages(): string[] {
  return SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => /\.(ts|svelte|css)$/.test(path))
      .flatMap((path) =>
        Array.from(readFileSync(join(folder, path), 'utf8').matchAll(IMPORTED_PACKAGE), ([, name]) => name),
      ),
  );
}

export function thirdPartyLicences(): string {
  const names = new Set(importedPackages().filter(isInstalled));
  for (const name of names) {
    for (const needed of Object.keys(manifestOf(name).dependencies ?? {}).filter(isInstalled)) names.add(needed);
  }
  const sections = [...names].sort().map((name) => {
    const { version, license = 'see its package' } = manifestOf(name);
    const file = readdirSync(folderOf(name)).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folderOf(name), file), 'utf8').trim() : ''}`;
  });
  return `${sections.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
