import { type KeyboardEvent, type ReactElement, useCallback, useEffect, useId, useRef } from 'react';
import type { Query } from '../../core/keys/types.js';
import { scrolling } from '../look/Pane.js';
import { colors, styles, tones } from '../look/theme.js';
import { NO_FILTER, NO_FOLDS, useKept, usePlace } from '../panel/place.js';
import { findTarget } from './findTarget.js';
import type { ProviderNode } from './outline.js';
import { count, ROW_HEIGHT, TreeItem } from './TreeItem.js';
import { type Filter, visibleRows } from './visibleRows.js';

interface ProviderTreeProps {
  nodes: readonly ProviderNode[];
  selectedId: number;
  onSelect: (id: number) => void;
  onSelectKey: (key: Query, providerId: number) => void;
}

function toggled(ids: ReadonlySet<number>, id: number): Set<number> {
  const next = new Set(ids);
  if (!next.delete(id)) next.add(id);
  return next;
}

export function ProviderTree({ nodes, selectedId, onSelect, onSelectKey }: ProviderTreeProps): ReactElement {
  const place = usePlace();
  const [filter] = useKept('filter');
  // Each filter starts unfolded, so that no match is hidden, and leaves the whole tree's folds alone.
  const foldsName = filter.text !== '' || filter.onlyErrors ? 'filterFolds' : 'treeFolds';
  const [folds, setFolds] = useKept(foldsName);
  // It reads the folds when it is called, so that it stays the same function and a fold renders few rows.
  const toggle = useCallback(
    (id: number) => setFolds(toggled(place.fields[foldsName], id)),
    [place, foldsName, setFolds],
  );
  function changeFilter(change: Partial<Filter>): void {
    place.set({ filter: { ...filter, ...change }, filterFolds: NO_FOLDS });
  }

  const rows = visibleRows(nodes, filter, folds);
  const index = rows.findIndex(({ node }) => node.id === selectedId);
  const errors = nodes[0] ? nodes[0].errors + nodes[0].errorsBelow : 0;
  const { ink, wash } = tones[errors ? 'fault' : 'plain'];
  const prefix = useId();
  const list = useRef<HTMLDivElement>(null);

  const [isCalled] = useKept('isTreeCalled');
  useEffect(() => {
    if (!isCalled) return;
    // The user's filter and folds stay, unless they hide the provider.
    if (index < 0) place.set({ filter: NO_FILTER, treeFolds: NO_FOLDS });
    else {
      list.current?.focus();
      place.set({ isTreeCalled: false });
    }
  }, [place, isCalled, index]);

  // `scrollIntoView` would scroll the page too.
  // biome-ignore lint/correctness/useExhaustiveDependencies: a row that the app adds must not move the list
  useEffect(() => {
    const pane = list.current;
    const top = index * ROW_HEIGHT;
    if (pane) pane.scrollTop = Math.min(top, Math.max(pane.scrollTop, top + ROW_HEIGHT - pane.clientHeight));
  }, [selectedId, filter, isCalled]);

  function navigate(event: KeyboardEvent): void {
    const row = rows[index];
    const go = (node: ProviderNode | undefined): void => node && onSelect(node.id);
    const actions: Record<string, () => unknown> = {
      ArrowDown: () => go(rows[index + 1]?.node),
      ArrowUp: () => go(rows[Math.max(index - 1, 0)]?.node),
      Home: () => go(rows[0]?.node),
      End: () => go(rows.at(-1)?.node),
      ArrowLeft: () => (row?.isOpen ? toggle(selectedId) : go(row?.node.parent)),
      ArrowRight: () =>
        row?.isOpen === false ? toggle(selectedId) : row?.isOpen && go(rows[index + 1]?.node),
    };
    const action = actions[event.key];
    if (!action || event.altKey || event.metaKey) return;
    event.preventDefault();
    action();
  }

  function selectMatch(): void {
    const target = findTarget(
      rows.flatMap(({ node, isMatch }) => (isMatch ? node : [])),
      filter.text,
    );
    if (target?.key) onSelectKey(target.key, target.node.id);
    else if (target) onSelect(target.node.id);
  }

  function onFilterKey(event: KeyboardEvent): void {
    if (event.key === 'Escape' && filter.text) changeFilter({ text: '' });
    else if (event.key === 'Enter') selectMatch();
    else return;
    // The key is spent: it neither closes a window nor submits a form around the panel.
    event.preventDefault();
  }

  return (
    <>
      <div style={styles.bar}>
        <input
          type="search"
          aria-label="Filter providers by name or key"
          placeholder="Name or key"
          value={filter.text}
          style={{ ...styles.field, flex: 1, width: 0 }}
          onChange={(event) => changeFilter({ text: event.target.value })}
          onKeyDown={onFilterKey}
        />

        <button
          type="button"
          title="Show only the providers with errors"
          aria-pressed={filter.onlyErrors}
          style={{
            ...styles.button,
            color: filter.onlyErrors ? colors.surface : ink,
            background: filter.onlyErrors ? ink : wash,
          }}
          onClick={() => changeFilter({ onlyErrors: !filter.onlyErrors })}
        >
          {count(errors, 'error')}
        </button>
      </div>
      {rows.length ? (
        <div
          ref={list}
          role="tree"
          aria-label="Providers"
          aria-activedescendant={index < 0 ? undefined : prefix + selectedId}
          tabIndex={0}
          style={scrolling}
          onKeyDown={navigate}
        >
          {rows.map(({ node, ...row }) => (
            <TreeItem
              key={node.id}
              {...row}
              domId={prefix + node.id}
              id={node.id}
              name={node.name}
              level={node.level}
              overrides={node.overrides}
              errors={node.errors}
              hiddenErrors={row.isOpen === false ? node.errorsBelow : 0}
              isSelected={node.id === selectedId}
              onSelect={onSelect}
              onToggle={toggle}
            />
          ))}
        </div>
      ) : (
        <div style={styles.empty}>No provider matches.</div>
      )}
    </>
  );
}
