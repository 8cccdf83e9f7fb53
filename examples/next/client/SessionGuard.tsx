'use client';
import { usePathname } from 'next/navigation';
import { useLayoutEffect } from 'react';
import { removeDraftsExcept } from './Draft';

/** The first visit that this document has shown. It shows no other: the next one gets a new document. */
let shown: string | undefined;

function check(visit?: string): void {
  // All tabs share the cookie, so it tells who is signed in now.
  const current = document.cookie.match(/(?:^|; )visit=([^;]*)/)?.[1] ?? visit;
  removeDraftsExcept(current);
  shown ??= visit;
  if (!shown || (shown === visit && shown === current)) return;
  document.body.hidden = true;
  location.reload();
}

/** Loads the page afresh once its session has ended. The sign-in page has it too, without a `visit`. */
export function SessionGuard({ visit }: { visit?: string }) {
  const pathname = usePathname();
  // biome-ignore lint/correctness/useExhaustiveDependencies: each navigation may bring another user's page.
  useLayoutEffect(() => check(visit), [visit, pathname]);

  useLayoutEffect(() => {
    const listening = new AbortController();
    const tabs = new BroadcastChannel('session');
    const onEvent = () => check(visit);
    tabs.onmessage = onEvent;
    tabs.postMessage('Check your session');
    // `pageshow` is the only sign that the back-forward cache has restored a page.
    for (const type of ['pageshow', 'focus']) addEventListener(type, onEvent, { signal: listening.signal });
    return () => {
      listening.abort();
      tabs.close();
    };
  }, [visit]);
  return null;
}
