'use client';
import { type CSSProperties, type ReactElement, useContext, useId, useState } from 'react';
import { ServiceError } from '../core/errors/ServiceError.js';
import { tableAt } from '../core/lookup/table.js';
import { type Locator, versionOf } from '../core/scopes/locator.js';
import { contexts } from '../react/provider/contexts.js';
import { ScopeDetails } from './ScopeDetails.js';
import { styles } from './styles.js';
import { type Outline, useLiveView } from './useLiveView.js';

/** The props of `ServiceInspector`. */
export interface ServiceInspectorProps {
  /** The scope at the top of the panel. By default, the outermost one above the panel. */
  scope?: Locator | undefined;
  /** Merged into the panel's own. `{ colorScheme: 'dark' }` fixes the theme. */
  style?: CSSProperties | undefined;
}

/**
 * A panel with the live provider tree, each provider's bindings and instances, and the reason for the
 * instance that any key has at any node. It builds no service and needs no stylesheet.
 *
 * @example <ServiceProvider services={app}><App /><ServiceInspector /></ServiceProvider>
 */
export function ServiceInspector({ scope, style }: ServiceInspectorProps): ReactElement {
  const nearest = useContext(contexts().output);
  const root = scope ? versionOf(scope, 'ServiceInspector') : nearest && tableAt(nearest.version, 0);
  if (!root) throw new ServiceError('no-provider', ['<ServiceInspector>']);
  const [selectedId, select] = useState<number>();
  const [withGraph, showGraph] = useState(false);
  const view = useLiveView(root.owner, selectedId, withGraph);
  const group = useId();

  // Radio buttons bring arrow keys, focus and announcements with them.
  const branch = (node: Outline): ReactElement => (
    <li key={node.id}>
      <label style={{ ...styles.node, ...(node.id === view?.selected.id && styles.selected) }}>
        <input
          type="radio"
          name={group}
          checked={node.id === view?.selected.id}
          onChange={() => select(node.id)}
        />
        {node.name}
      </label>
      {node.children.length > 0 && <ul style={styles.branch}>{node.children.map(branch)}</ul>}
    </li>
  );

  return (
    <section aria-label="Service inspector" style={{ ...styles.panel, ...style }}>
      {view ? (
        <div style={styles.columns}>
          <fieldset style={styles.tree}>
            <legend style={styles.heading}>Providers</legend>
            <ul style={styles.list}>{branch(view.tree)}</ul>
          </fieldset>
          <ScopeDetails view={view} onGraphToggle={showGraph} />
        </div>
      ) : (
        <span style={styles.note}>No live scope.</span>
      )}
    </section>
  );
}
