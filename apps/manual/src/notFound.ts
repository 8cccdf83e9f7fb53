/** The page for a wrong address. A server sends `404.html` for any address in the manual that has no file. */
import type { DefaultTheme } from 'vitepress';

export const notFound: DefaultTheme.NotFoundOptions = {
  title: 'Page not found',
  quote: 'The manual has no page at this address. Search for your topic above, or pick it on the first page.',
  linkText: 'Go to the first page',
  linkLabel: 'Go to the first page',
};

/**
 * The page finds its scripts and styles by relative addresses, which fail in a folder below the manual.
 * So this first turns `manual/docs/api.md` into `manual/docs-api.html`, as the pages are named.
 */
const LEAVE_FOLDERS = String.raw`
  const [, home, rest] = /^(.*\/manual\/)(.*)$/.exec(location.pathname) ?? [];
  if (rest?.includes('/')) {
    const name = rest.split('/').filter(Boolean).join('-').replace(/\.(md|html)$/, '');
    location.replace(home + (name || 'index') + '.html' + location.hash);
  }`;

export const withoutFolders = (html: string): string =>
  html.replace('<head>', () => `<head><script>{${LEAVE_FOLDERS}}</script>`);
