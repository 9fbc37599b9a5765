import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { builtCommand, shearstrip, succeed, temporaryFolder } from '../support/commands.ts';
import { describeWith, projectRoot } from '../support/needs.ts';

const PAGES = [
  'README.md',
  ...readdirSync(join(projectRoot, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const textOf = (page) => readFileSync(join(projectRoot, page), 'utf8');
const blocksOf = (page, language) =>
  Array.from(textOf(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'gm')), ([, body]) => body);

/** Installing and testing are what this run is part of, and a workbench would wait for its user. */
const NOT_RUN_HERE = /^(npm|npx|git|ssh|bash \.ci|shearstrip (app|serve)\b|shearstrip\s*(#|$))/;
const scriptOf = (page) =>
  blocksOf(page, 'sh')
    .flatMap((block) => block.split('\n'))
    .filter((line) => !NOT_RUN_HERE.test(line))
    .join('\n');

const home = mkdtempSync(join(tmpdir(), 'shearstrip-manual-'));
afterAll(() => rmSync(home, { recursive: true }));
beforeAll(() => {
  succeed(shearstrip(['demo', join(home, 'example')]));
  mkdirSync(join(home, 'bin'));
  for (const name of ['shearstrip', 'mctshift']) symlinkSync(builtCommand(name), join(home, 'bin', name));
});

function runInExample(script, prepare) {
  const cwd = temporaryFolder();
  cpSync(join(home, 'example'), cwd, { recursive: true });
  prepare?.(cwd);
  const env = {
    ...process.env,
    HOME: cwd,
    PATH: [join(home, 'bin'), dirname(process.execPath), process.env.PATH].join(delimiter),
  };
  const { status, stdout, stderr } = spawnSync('bash', ['-exo', 'pipefail', '-c', script], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  expect(status, stderr.slice(-1500)).toBe(0);
  return stdout;
}

const withCommands = PAGES.filter((page) => scriptOf(page).trim() !== '');
const usesParallel = (page) => /^parallel /m.test(scriptOf(page));

it.each(withCommands.filter((page) => !usesParallel(page)))(
  'every command in %s runs',
  (page) => void runInExample(scriptOf(page)),
);

describeWith(['parallel'], 'with GNU parallel', () => {
  it.each(withCommands.filter(usesParallel))('every command in %s runs', (page) => void runInExample(scriptOf(page)));
});

it('the example script and the example recipe run', () => {
  const stdout = runInExample('node strip-line.mjs && shearstrip run recipe.json', (cwd) => {
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(projectRoot, join(cwd, 'node_modules', 'shearstrip'));
    writeFileSync(join(cwd, 'strip-line.mjs'), blocksOf('docs/scripting.md', 'js')[0]);
    writeFileSync(join(cwd, 'recipe.json'), blocksOf('docs/scripting.md', 'json')[0]);
  });
  expect(stdout).toMatch(/^CDP 101: \d+\.\d ms$/m);
});

it('the reference page is current (if not, run `npm run docs`)', () => {
  const fresh = join(temporaryFolder(), 'reference.md');
  succeed(spawnSync(process.execPath, ['--import', 'tsx', 'build/write-reference.ts', fresh], { cwd: projectRoot }));
  expect(textOf('docs/reference.md')).toBe(readFileSync(fresh, 'utf8'));
});

it('every link leads to a file and a heading, and the README lists every page', () => {
  const anchorsOf = (page) =>
    Array.from(textOf(page).matchAll(/^#+ (.*)$/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    Array.from(textOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)/g)).flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(join(projectRoot, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
  expect(PAGES.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});
