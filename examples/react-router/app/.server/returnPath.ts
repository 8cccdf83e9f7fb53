/** Anyone can write `next` into a link, so only a page of this app is followed. */
export function returnPath(next: string): string {
  const url = URL.parse(next, 'http://localhost');
  const isPage = url && /^\/(cars\/[^/]+|price-list)?$/.test(url.pathname);
  return isPage ? url.pathname + url.search + url.hash : '/';
}

/** The sign-in page, with a note of the page to come back to. */
export function signInPath(from: string): string {
  const next = returnPath(from);
  return next === '/' ? '/sign-in' : `/sign-in?${new URLSearchParams({ next })}`;
}
