import { Marked } from 'marked';

const PAGES = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const IMAGES = import.meta.glob<string>('../../docs/images/*', { query: '?url', import: 'default', eager: true });
const FIRST_TOPIC = 'workbench';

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
  .sort((a, b) => Number(b.topic === FIRST_TOPIC) - Number(a.topic === FIRST_TOPIC));
