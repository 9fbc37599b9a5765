// Writes docs/reference.md, or the file named, from each command's own help and each operator's definition.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { COMMANDS } from '../src-core/cli/command-table.ts';
import { scriptPath } from '../src-core/engine/locations.ts';
import type { Operator } from '../src-core/operators/operator.ts';
import { describeParameters } from '../src-core/operators/parameters.ts';
import { OPERATORS } from '../src-core/operators/registry.ts';

/** Groups of options that many commands share, and that are therefore listed once. */
const SHARED_GROUPS = ['Reading pick files:', 'Reading the input:', 'Writing the output:'];

const fenced = (language: string, text: string) => `\`\`\`${language}\n${text.trimEnd()}\n\`\`\``;
const paragraphsOfHelp = (name: string) =>
  execFileSync(process.execPath, [scriptPath('shearstrip'), name, '--help'], { encoding: 'utf8' }).split('\n\n');
const sharedGroupOf = (paragraph: string) => SHARED_GROUPS.find((title) => paragraph.startsWith(title));
const isExamples = (paragraph: string) => /^Examples?:\n/.test(paragraph);

/** Explanations are indented by two spaces, and become comments; commands are indented by four. */
function asScript(examples: string): string {
  const lines = examples.trimEnd().split('\n').slice(1);
  return lines.map((line) => (line.startsWith('    ') ? line.slice(4) : `# ${line.trim()}`)).join('\n');
}

function commandSection(name: string): string {
  const paragraphs = paragraphsOfHelp(name);
  const own = paragraphs.filter((paragraph) => !sharedGroupOf(paragraph) && !isExamples(paragraph));
  const shared = paragraphs.flatMap((paragraph) => sharedGroupOf(paragraph)?.slice(0, -1).toLowerCase() ?? []);
  return [
    `### ${name}`,
    fenced('text', own.join('\n\n')),
    ...(shared.length > 0 ? [`Also takes [shared options](#shared-options) for ${shared.join(', ')}.`] : []),
    ...paragraphs.filter(isExamples).map((examples) => fenced('sh', asScript(examples))),
  ].join('\n\n');
}

function operatorRow(operator: Operator): string {
  const names = (list: readonly string[]) => list.map((name) => `\`${name}\``).join(', ');
  const parameters = describeParameters(operator).filter(({ widget }) => widget !== 'hidden');
  const cells = [
    names([operator.name]),
    names(parameters.map(({ name }) => name)),
    operator.components,
    names(operator.wordsRead),
    names(operator.wordsWritten),
  ];
  return `| ${cells.join(' | ')} |`;
}

const steps = OPERATORS.filter(({ examples }) => examples.length > 0).map(({ name }) => name);
const commands = Object.keys(COMMANDS).filter((name) => !COMMANDS[name].isOldProgram && !steps.includes(name));

const page = [
  '# Command reference',
  '<!-- Written by `npm run docs` from the definitions in the source. Edit those, not this. -->',
  'The examples run, in order, in the folder that `shearstrip demo` writes. [Conventions](commands.md) apply throughout. ' +
    'The [old programs](old-programs.md) print their own help.',
  '## Commands',
  ...commands.map(commandSection),
  '## Processing steps',
  ...steps.map(commandSection),
  '## Shared options',
  fenced('text', paragraphsOfHelp('strip').filter(sharedGroupOf).join('\n\n')),
  '## Steps in recipes',
  'A parameter means what its option above does. Header words go by their SU names.',
  [
    '| Operator | Parameters | Components | Words read | Words written |',
    '|---|---|---|---|---|',
    ...OPERATORS.map(operatorRow),
  ].join('\n'),
  ...OPERATORS.filter(({ examples }) => examples.length === 0).flatMap((operator) => [
    `### ${operator.name}`,
    `${operator.summary}. ${operator.description}`,
    describeParameters(operator)
      .map(
        ({ name, description, schema }) =>
          `- \`${name}\`: ${description}${schema.default === undefined ? '' : ` (default: \`${JSON.stringify(schema.default)}\`)`}`,
      )
      .join('\n'),
  ]),
];
writeFileSync(process.argv.at(2) ?? 'docs/reference.md', `${page.join('\n\n')}\n`);
