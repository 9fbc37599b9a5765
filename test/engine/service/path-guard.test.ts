import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PathGuard } from '../../../src-core/engine/service/path-guard.ts';
import { userDataFolder } from '../../../src-core/engine/service/user-data.ts';
import { temporaryFolder } from '../../support/commands.ts';

function start() {
  const root = temporaryFolder();
  const [opened, other] = [join(root, 'survey'), join(root, 'survey-2')];
  for (const folder of [join(opened, 'a', 'b'), other]) mkdirSync(folder, { recursive: true });
  writeFileSync(join(other, 'line.11'), '');
  const guard = new PathGuard(false);
  guard.allow(opened);
  return { guard, opened, other };
}

describe('the path guard', () => {
  it('passes what lies or will lie below an opened folder', () => {
    const { guard, opened } = start();
    for (const name of ['', 'new/deeper/é x.11', '..dots'])
      expect(guard.check(join(opened, name))).toBe(join(opened, name));
  });

  it('refuses neighbours, parents, relative paths and standard streams', () => {
    const { guard, opened, other } = start();
    for (const path of [
      other,
      `${opened}/..`,
      `${opened}/../survey-2/line.11`,
      'line.11',
      '-',
      'fd:3',
      `${opened}/\0`,
    ]) {
      expect(() => guard.check(path), path).toThrow('outside the folders that you opened');
    }
  });

  it('follows links, even to files that do not exist yet', () => {
    const { guard, opened, other } = start();
    symlinkSync(other, join(opened, 'out'));
    symlinkSync(join(other, 'new'), join(opened, 'dangling'));
    symlinkSync(opened, join(opened, 'a', 'b', 'top'));
    for (const name of ['out/line.11', 'out/new', 'dangling', 'a/b/top/../survey-2/line.11']) {
      expect(() => guard.check(`${opened}/${name}`), name).toThrow('outside');
    }
  });

  it('allows the target of a link that the user chose', () => {
    const { guard, opened, other } = start();
    symlinkSync(join(other, 'line.11'), join(opened, 'line.11'));
    guard.allowBeside(join(opened, 'line.11'));
    expect(guard.allows(join(opened, 'line.11'))).toBe(true);
  });

  it("checks an input's header file too", () => {
    const { guard, opened, other } = start();
    const input = { files: [join(opened, 'line.rsf')], overrides: { headersFile: join(other, 'line.11') } };
    expect(() => guard.checkInput(input)).toThrow('survey-2');
  });
});

it.each([
  [{}, 'linux', '/h/.local/share/shearstrip'],
  [{ XDG_DATA_HOME: '/x' }, 'linux', '/x/shearstrip'],
  [{}, 'darwin', '/h/Library/Application Support/Shearstrip'],
  [{ APPDATA: '/a' }, 'win32', '/a/Shearstrip'],
  [{ SHEARSTRIP_HOME: '/s' }, 'darwin', '/s'],
])("finds the user's data folder with %j on %s", (env, platform, expected) => {
  expect(userDataFolder(env, platform, '/h')).toBe(expected);
});
