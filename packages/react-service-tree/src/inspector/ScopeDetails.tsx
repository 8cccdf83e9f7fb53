import type { ReactElement } from 'react';
import type { BindingReport, ServiceState } from './inspect.js';
import { stateStyles, styles } from './styles.js';
import type { View } from './useLiveView.js';

function State({ state }: { state: ServiceState | undefined }): ReactElement {
  const { mark, color } = stateStyles[state ?? 'unbuilt'];
  return (
    <span style={{ color, whiteSpace: 'nowrap' }}>
      <span aria-hidden="true">{mark} </span>
      {state ?? 'one per user'}
    </span>
  );
}

function Row({
  name,
  note,
  state,
}: {
  name: string;
  note: string;
  state: ServiceState | undefined;
}): ReactElement {
  return (
    <li style={styles.row}>
      <span>
        <span style={styles.key}>{name}</span> <span style={styles.note}>{note}</span>
      </span>
      <State state={state} />
    </li>
  );
}

const describe = ({ kind, lifetime, sealed, overrides, deps }: BindingReport): string =>
  [
    kind,
    lifetime !== 'contextual' && lifetime,
    sealed && 'sealed',
    overrides && `${kind === 'decorator' ? 'wraps' : 'overrides'} ${overrides}`,
    deps.length > 0 && `needs ${deps.join(', ')}`,
  ]
    .filter(Boolean)
    .join(' · ');

/** The selected provider: what it binds, what lives in it, and why each key has the instance it has. */
export function ScopeDetails({
  view: { selected, keys, mermaid },
  onGraphToggle,
}: {
  view: View;
  onGraphToggle: (isOpen: boolean) => void;
}): ReactElement {
  const rows = [
    ...selected.bindings.map((binding) => ({ ...binding, note: describe(binding) })),
    ...selected.hosted.map((instance) => ({ ...instance, note: 'built here, bound elsewhere' })),
  ];
  return (
    <div style={styles.details}>
      <p style={styles.heading}>In {selected.name}</p>
      {selected.inherit && (
        <p style={styles.note}>Inherits only: {selected.inherit.join(', ') || 'nothing'}</p>
      )}
      {rows.length === 0 && <p style={styles.note}>No bindings: it passes on what is above.</p>}
      <ul aria-label={`Services in ${selected.name}`} style={styles.list}>
        {rows.map(({ key, note, state }, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: labels can repeat, and rows have no state
          <Row key={index} name={key} note={note} state={state} />
        ))}
      </ul>

      <p style={{ ...styles.heading, marginTop: 16 }}>Why this instance?</p>
      {keys.map(({ id, key, foundIn, state, summary }) => (
        <details key={id}>
          <summary style={styles.summary}>
            <span style={styles.key}>{key}</span> <span style={styles.note}>from {foundIn}</span>
          </summary>
          <p style={styles.why}>
            {summary} {state && <State state={state} />}
          </p>
        </details>
      ))}

      <details style={{ marginTop: 16 }} onToggle={(event) => onGraphToggle(event.currentTarget.open)}>
        <summary style={{ ...styles.summary, fontWeight: 700 }}>Mermaid graph</summary>
        <textarea aria-label="Mermaid source" readOnly rows={8} value={mermaid} style={styles.code} />
      </details>
    </div>
  );
}
