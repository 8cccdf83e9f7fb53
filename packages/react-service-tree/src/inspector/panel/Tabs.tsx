import { type KeyboardEvent, type ReactElement, type ReactNode, type RefObject, useId } from 'react';
import { colors, styles, tones } from '../look/theme.js';

interface TabsProps<Tab> {
  tabs: readonly Tab[];
  selected: Tab;
  /** Shown at the end of the bar. */
  caption: string;
  listRef: RefObject<HTMLDivElement | null>;
  onSelect: (tab: Tab) => void;
  children: ReactNode;
}

export function focusTab(list: HTMLElement | null, index: number): void {
  (list?.children[index] as HTMLElement | undefined)?.focus({ preventScroll: true });
}

export function Tabs<Tab extends string>(props: TabsProps<Tab>): ReactElement {
  const { tabs, selected, caption, listRef, onSelect, children } = props;
  const id = useId();

  function navigate(event: KeyboardEvent): void {
    const now = tabs.indexOf(selected);
    const targets: Record<string, number> = { ArrowRight: now + 1, ArrowLeft: now - 1, Home: 0, End: -1 };
    const target = targets[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const index = (target + tabs.length) % tabs.length;
    onSelect(tabs[index] as Tab);
    focusTab(listRef.current, index);
  }

  return (
    <>
      <div style={{ ...styles.bar, padding: '0 10px 0 2px' }}>
        <div ref={listRef} role="tablist" aria-label="Views" style={{ display: 'flex', height: '100%' }}>
          {tabs.map((tab) => (
            <button
              key={tab}
              type="button"
              role="tab"
              id={id + tab}
              aria-selected={tab === selected}
              aria-controls={id}
              tabIndex={tab === selected ? 0 : -1}
              style={{
                ...styles.bare,
                padding: '0 8px',
                outlineOffset: -2,
                color: tab === selected ? tones.accent.ink : colors.muted,
                boxShadow: tab === selected ? `inset 0 -2px ${tones.accent.ink}` : 'none',
              }}
              onClick={() => onSelect(tab)}
              onKeyDown={navigate}
            >
              {tab}
            </button>
          ))}
        </div>
        <span title={caption} style={{ ...styles.oneLine, marginLeft: 'auto', fontWeight: 600 }}>
          {caption}
        </span>
      </div>
      <div role="tabpanel" id={id} aria-labelledby={id + selected} style={{ ...styles.column, flex: 1 }}>
        {children}
      </div>
    </>
  );
}
