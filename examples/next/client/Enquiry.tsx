'use client';
import { useLayoutEffect, useRef } from 'react';
import { useService, useServiceState } from 'react-service-tree';
import { Draft } from './Draft';

export function Enquiry() {
  const draft = useService(Draft);
  const text = useServiceState(Draft);
  const box = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => draft.restore(box.current?.value ?? ''), [draft]);
  return (
    <aside>
      <label htmlFor="enquiry">Your enquiry</label>
      {/* With autocomplete on, Back would fill the box with its old text, whoever is signed in by then. */}
      <textarea
        id="enquiry"
        ref={box}
        rows={3}
        autoComplete="off"
        value={text}
        onChange={(event) => draft.write(event.target.value)}
      />
      <a href={text ? draft.toLink(text) : undefined}>Send by email</a>
    </aside>
  );
}
