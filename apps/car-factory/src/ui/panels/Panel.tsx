import type { ReactElement, ReactNode } from 'react';

/** A fold under the map. `teaser` says in a few words what is inside. */
export function Panel(props: {
  title: string;
  teaser: string;
  open?: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <details className="panel" open={props.open}>
      <summary>
        <strong>{props.title}</strong> <span className="muted">{props.teaser}</span>
      </summary>
      <div className="stack">{props.children}</div>
    </details>
  );
}
