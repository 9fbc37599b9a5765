import { Marked } from 'marked';

const PAGES = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const IMAGES = import.meta.glob<string>('../../docs/images/*', { query: '?url', import: 'default', eager: true });
/** In the order of the job. Any other page follows them. */
const FIRST_TOPICS = [
  'workbench',
  'viewer',
  'stripping',
  'reports',
  'analysis',
  'line-analysis',
  'accuracy',
  'two-component',
  'flow',
  'processing',
  'picks',
  'formats',
  'installing',
  'commands',
  'scripting',
  'old-programs',
  'reference',
];

const rankOf = ({ topic }: ManualPage) =>
  FIRST_TOPICS.includes(topic) ? FIRST_TOPICS.indexOf(topic) : FIRST_TOPICS.length;

const markdown = new Marked({
  walkTokens(token) {
    if (token.type === 'image') token.href = IMAGES[`../../docs/${String(token.href)}`];
  },
});

export interface ManualPage {
  topic: string;
  title: string;
  /** From the project's own pages, never from a user's text. */
  html: () => string;
}

export const MANUAL: ManualPage[] = Object.entries(PAGES)
  .map(([path, text]) => {
    const topic = path.replace(/^.*\/|\.md$/g, '');
    const title = /^# (.*)/m.exec(text)?.[1].replaceAll('`', '') ?? topic;
    return { topic, title, html: () => markdown.parse(text, { async: false }) };
  })
  .sort((a, b) => rankOf(a) - rankOf(b));
