<script lang="ts">
  import type { ManualPage } from './manual.ts';

  const { page, onfollow }: { page: ManualPage; onfollow: (topic: string, anchor?: string) => void } = $props();

  /** No link may take the window itself away from the workbench. */
  function followLinks(article: HTMLElement): void {
    article.addEventListener('click', (event) => {
      const href = event.target instanceof Element ? event.target.closest('a')?.getAttribute('href') : null;
      if (!href) return;
      event.preventDefault();
      if (href.startsWith('https:')) return void open(href, '_blank', 'noreferrer');
      const [file, anchor] = href.split('#');
      onfollow(file.replace(/\.md$/, '') || page.topic, anchor);
    });
  }
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -- the manual is built into the app, and holds no user's text -->
<article {@attach followLinks}>{@html page.html()}</article>

<style>
  article {
    font-size: 13.5px;
    line-height: 1.6;
  }
  article :global {
    h1 {
      font-size: 21px;
    }
    h2 {
      margin-top: var(--space-5);
      font-size: 16px;
    }
    h3 {
      margin-top: var(--space-4);
      font-size: 14px;
    }
    :is(p, ul, ol, pre, table) {
      margin: 10px 0;
    }
    pre {
      padding: 10px var(--space-3);
      overflow: auto;
      border-radius: var(--radius);
      background: var(--surface-sunken);
    }
    table {
      border-collapse: collapse;
      font-size: var(--font-size);
    }
    :is(th, td) {
      padding: var(--space-1) var(--space-3) var(--space-1) 0;
      border-bottom: 1px solid var(--border);
      text-align: left;
      vertical-align: top;
    }
    img {
      max-width: 100%;
      border: 1px solid var(--border);
      border-radius: var(--radius);
    }
  }
</style>
