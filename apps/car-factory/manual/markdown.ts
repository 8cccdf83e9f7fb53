import { renderMermaidSVG } from 'beautiful-mermaid';
import { Marked, Renderer } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import { highlight } from 'sugar-high';
import { lang } from 'sugar-high/lang';

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** What may be wider than the page scrolls by itself, so the keyboard must reach it. */
const scrolling = (html: string): string => `<div class="scrolls" tabindex="0">${html}</div>`;

function diagram(source: string): string | undefined {
  try {
    const svg = renderMermaidSVG(source, {
      bg: 'var(--page)',
      fg: 'var(--text)',
      line: 'var(--control)',
      border: 'var(--control)',
      transparent: true,
      padding: 8,
    });
    // It would fetch a font from a third party.
    return svg.replace(/@import url\([^)]*\);/g, '');
  } catch {
    // GitHub draws more kinds of diagram than this package does. The others are shown as their source.
    return undefined;
  }
}

/** One page as GitHub would show it. `addressOf` maps each link and image; without an address it is text. */
export function markdownToHtml(markdown: string, addressOf: (href: string) => string | undefined): string {
  const marked = new Marked(gfmHeadingId(), {
    renderer: {
      code({ text, lang: info = '' }) {
        const [language = ''] = info.split(' ');
        const svg = language === 'mermaid' && diagram(text);
        if (svg) return scrolling(svg);
        return scrolling(
          `<pre><code>${highlight(text, { lang: lang(language) ?? 'plaintext' })}</code></pre>`,
        );
      },
      html: ({ text }) =>
        text.replace(/(?<= (?:src|srcset|href)=")[^"]+/g, (href) => addressOf(href) ?? href),
      table(token) {
        return scrolling(Renderer.prototype.table.call(this, token));
      },
      // A blank corner heads nothing.
      tablecell: ({ text }) => (text ? false : '<td></td>'),
      link(token) {
        const href = addressOf(token.href);
        return href
          ? Renderer.prototype.link.call(this, { ...token, href })
          : this.parser.parseInline(token.tokens);
      },
      image(token) {
        const href = addressOf(token.href);
        return href ? Renderer.prototype.image.call(this, { ...token, href }) : escapeHtml(token.text);
      },
    },
  });
  return marked.parse(markdown, { async: false });
}
