import type { CSSProperties } from 'react';
import type { ServiceState } from './inspect.js';

const line = '1px solid light-dark(#d5d9e0, #39414f)';

type Part =
  | 'panel'
  | 'columns'
  | 'tree'
  | 'details'
  | 'heading'
  | 'list'
  | 'branch'
  | 'node'
  | 'selected'
  | 'row'
  | 'key'
  | 'note'
  | 'why'
  | 'summary'
  | 'code';

/** Inline, so that the panel needs no stylesheet. `light-dark()` follows the panel's `colorScheme`. */
export const styles: Record<Part, CSSProperties> = {
  panel: {
    colorScheme: 'light dark',
    boxSizing: 'border-box',
    padding: 16,
    border: line,
    borderRadius: 10,
    background: 'light-dark(#ffffff, #171b22)',
    color: 'light-dark(#1b2230, #e6e9ef)',
    fontFamily: 'system-ui, sans-serif',
    fontSize: 13,
    lineHeight: 1.5,
    overflowWrap: 'anywhere',
  },
  columns: { display: 'flex', flexWrap: 'wrap', gap: '16px 28px' },
  tree: { flex: '1 1 200px', minWidth: 0, margin: 0, padding: 0, border: 0 },
  details: { flex: '2 1 280px', minWidth: 0 },
  heading: { margin: '0 0 6px', padding: 0, fontWeight: 700 },
  list: { listStyle: 'none', margin: 0, padding: 0 },
  branch: { listStyle: 'none', margin: '0 0 0 12px', padding: '0 0 0 6px', borderLeft: line },
  node: {
    display: 'flex',
    alignItems: 'center',
    gap: 6,
    padding: '3px 6px',
    borderRadius: 6,
    cursor: 'pointer',
  },
  selected: { background: 'light-dark(#e8eefc, #24304a)', fontWeight: 600 },
  row: { display: 'flex', justifyContent: 'space-between', gap: 12, padding: '4px 0', borderTop: line },
  key: { fontFamily: 'ui-monospace, monospace', fontWeight: 600 },
  note: { color: 'light-dark(#545e70, #a3adbd)' },
  why: { margin: '0 0 8px 14px' },
  summary: { cursor: 'pointer', padding: '4px 0' },
  code: { boxSizing: 'border-box', width: '100%', font: '12px ui-monospace, monospace' },
};

export const stateStyles: Record<ServiceState, { mark: string; color: string }> = {
  unbuilt: { mark: '○', color: 'light-dark(#545e70, #a3adbd)' },
  loading: { mark: '◐', color: 'light-dark(#855400, #f2c15e)' },
  ready: { mark: '●', color: 'light-dark(#14693a, #6fd69b)' },
  failed: { mark: '✕', color: 'light-dark(#b3261e, #ff9d94)' },
};
