/** Has VitePress read a page as GitHub does. */
import { relative, sep } from 'node:path';
import { slug } from 'github-slugger';
import type Token from 'markdown-it/lib/token.mjs';
import type { MarkdownOptions, MarkdownRenderer } from 'vitepress';
import { diagram } from './diagram.ts';
import { fileName, pageName, targetOf } from './links.ts';
import { withInline } from './page.ts';

/** Points each link at its place in the site. One that has none, such as a folder, is left as text. */
function links(md: MarkdownRenderer, root: string): void {
  function redirect(open: Token, close: Token, from: string): void {
    const target = targetOf(root, from, open.attrGet('href') ?? '');
    if (!target) return;
    const { kind, source, anchor } = target;
    if (kind === 'page') {
      const page = source === from && anchor ? '' : `./${pageName(source)}.md`;
      open.attrSet('href', page + (anchor ? `#${anchor}` : ''));
    } else if (kind === 'text' || kind === 'image') {
      open.attrSet('href', `./${fileName(source)}`);
      // Keeps the site's router from taking it for a page.
      open.attrSet('target', '_self');
    } else {
      open.type = close.type = 'text';
    }
  }

  md.core.ruler.push('site_links', ({ tokens, env }) => {
    const from = relative(root, env.realPath ?? env.path).replaceAll(sep, '/');
    let open: Token | undefined;
    for (const token of withInline(tokens)) {
      if (token.type === 'link_open') open = token;
      if (token.type === 'link_close' && open) redirect(open, token, from);
    }
  });
}

function diagrams(md: MarkdownRenderer): void {
  md.core.ruler.push('diagrams', ({ tokens }) => {
    for (const token of tokens) {
      const svg = token.type === 'fence' && token.info.trim() === 'mermaid' && diagram(token.content);
      if (!svg) continue;
      // Vue allows no <style> in a template. A wide diagram scrolls, so the keyboard must reach it.
      const html = md.utils.escapeHtml(JSON.stringify(svg));
      token.type = 'html_block';
      token.content = `<div class="diagram" tabindex="0" v-html="${html}"></div>\n`;
    }
  });
}

/** Heads a block with the file that its `title="…"` or `from="…"` names, where the theme has its language. */
function fileNames({ renderer: { rules }, utils }: MarkdownRenderer): void {
  const render = rules.fence;
  if (!render) return;
  rules.fence = (tokens, index, ...rest) => {
    const name = /\b(?:title|from)="([^"]+)"/.exec(tokens[index]?.info ?? '')?.[1];
    const html = render(tokens, index, ...rest);
    if (!name) return html;
    return html.replace(
      /<span class="lang">.*?<\/span>/,
      () => `<span class="lang file" v-pre>${utils.escapeHtml(name)}</span>`,
    );
  };
}

/** A page becomes a Vue template, which would evaluate JSX's `{{ … }}`. */
function literalBraces({ renderer: { rules } }: MarkdownRenderer): void {
  for (const type of ['text', 'code_inline']) {
    const render = rules[type];
    if (render) rules[type] = (...args) => render(...args).replaceAll('{{', '{&#123;');
  }
}

/** The blank corner of a table heads nothing, and a screen reader would announce it for each row. */
function blankCorners(md: MarkdownRenderer): void {
  md.core.ruler.push('blank_corners', ({ tokens }) => {
    for (const [index, open] of tokens.entries()) {
      const [inline, close] = tokens.slice(index + 1, index + 3);
      if (open.type === 'th_open' && close && !inline?.content) open.tag = close.tag = 'td';
    }
  });
}

export const markdownOptions = (root: string): MarkdownOptions => ({
  anchor: { slugify: (text) => slug(text) },
  // These would take `{ name }` at the end of a line, or `:x:`, for markup.
  attrs: false,
  emoji: false,
  theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
  config(md) {
    md.use(links, root).use(diagrams).use(fileNames).use(literalBraces).use(blankCorners);
  },
});
