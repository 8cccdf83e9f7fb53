import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { colors, line } from './theme.js';

/** A heading, and a width unless the column takes what is left. */
export type Column = readonly [heading: string, width?: number | string];

export const cell: CSSProperties = {
  padding: '5px 10px',
  border: 0,
  borderBottom: line,
  background: 'none',
  color: 'inherit',
  font: 'inherit',
  letterSpacing: 'normal',
  textAlign: 'left',
  textTransform: 'none',
  verticalAlign: 'baseline',
  whiteSpace: 'normal',
};

const table: CSSProperties = {
  all: 'revert',
  width: '100%',
  tableLayout: 'fixed',
  borderSpacing: 0,
  font: 'inherit',
  color: 'inherit',
};

const heading: CSSProperties = {
  ...cell,
  position: 'sticky',
  top: 0,
  boxSizing: 'border-box',
  background: colors.surface,
  color: colors.muted,
  fontSize: 12,
  whiteSpace: 'nowrap',
};

interface TableProps {
  label: string;
  columns: readonly Column[];
  children: ReactNode;
}

export function Table({ label, columns, children }: TableProps): ReactElement {
  return (
    <table aria-label={label} style={table}>
      <thead>
        <tr>
          {columns.map(([text, width]) => (
            <th key={text} scope="col" style={{ ...heading, width }}>
              {text}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}
