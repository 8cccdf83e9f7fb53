import { createPath, matchPath, type Path } from 'react-router';
import { ServiceError } from 'react-service-tree';

const FIRST_PAGE = '/dealerships/1';

const isPage = (pathname: string) => !!matchPath('/dealerships/:id/orders?', pathname);

/** What a service threw, be it from a method, a factory or a load. */
export const causeOf = (error: unknown): unknown => (error instanceof ServiceError ? error.cause : error);

export function redirectIn(error: unknown): string | null {
  const thrown = causeOf(error);
  return thrown instanceof Response ? thrown.headers.get('Location') : null;
}

/** Notes in an address which page to come back to. */
export const withReturn = (to: string, page: Path): string =>
  isPage(page.pathname) ? `${to}?${new URLSearchParams({ next: createPath(page) })}` : to;

/** Anyone can write `next` into a link, so only a page of this app is followed. */
export function returnPath({ origin, searchParams }: URL): string {
  const next = URL.parse(searchParams.get('next') ?? '', origin);
  return next?.origin === origin && isPage(next.pathname) ? createPath(next) : FIRST_PAGE;
}
