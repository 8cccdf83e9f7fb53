import type { ReactElement } from 'react';

export function Toggle(props: { label: string; on: boolean; onChange(on: boolean): void }): ReactElement {
  return (
    <label className="toggle">
      <input type="checkbox" checked={props.on} onChange={({ target }) => props.onChange(target.checked)} />
      {props.label}
    </label>
  );
}
