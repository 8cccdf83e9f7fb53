import type { ReactElement } from 'react';
import type { Query } from '../../core/keys/types.js';
import { nameOf } from '../../core/lookup/table.js';
import type { Version } from '../../core/scopes/version.js';
import { Mark, statusLooks } from '../look/Mark.js';
import { Pane } from '../look/Pane.js';
import { type Column, cell, Table } from '../look/Table.js';
import { colors, styles, tones } from '../look/theme.js';
import { idOf } from '../reports/scopes.js';
import type { Group, ServiceRow } from './serviceRows.js';

const COLUMNS: Column[] = [
  ['Key'],
  ['Implementation', '25%'],
  ['Bound in', '17%'],
  ['Lives in', '17%'],
  ['State', 92],
];
const COMPACT_COLUMNS: Column[] = [['Service'], ['State', 92]];

const groupLooks: Partial<Record<Group, { ink: string; wash?: string }>> = {
  faulty: tones.fault,
  rebuilt: tones.override,
  override: { ink: tones.override.ink },
};

interface RowProps {
  row: ServiceRow;
  isCompact: boolean;
  isSelected: boolean;
  onSelect: (key: Query) => void;
}

function Row({ row, isCompact, isSelected, onSelect }: RowProps): ReactElement {
  const look = groupLooks[row.group];
  const implementation = (
    <>
      <span style={styles.muted}>{row.kind}</span> <span style={styles.code}>{row.implementation}</span>
    </>
  );
  return (
    // The key's button is the keyboard's way in: its click arrives here.
    <tr style={{ background: look?.wash ?? 'none', cursor: 'pointer' }} onClick={() => onSelect(row.key)}>
      <th scope="row" style={{ ...cell, boxShadow: isSelected ? `inset 3px 0 ${tones.accent.ink}` : 'none' }}>
        <button
          type="button"
          aria-current={isSelected}
          style={{
            ...styles.bare,
            ...styles.code,
            fontWeight: 600,
            color: isSelected ? tones.accent.ink : colors.text,
            scrollMarginTop: 32,
          }}
        >
          {row.key.label}
        </button>
        {isCompact && (
          <>
            {' '}
            {implementation}
            <div style={{ ...styles.muted, fontSize: 12 }}>
              Bound in {row.boundIn}
              {row.livesIn !== undefined && row.livesIn !== row.boundIn && `, lives in ${row.livesIn}`}
            </div>
          </>
        )}
        {row.note && <div style={{ color: look?.ink ?? colors.muted, fontSize: 12 }}>{row.note}</div>}
      </th>
      {!isCompact && (
        <>
          <td style={cell}>{implementation}</td>
          <td style={cell}>{row.boundIn}</td>
          <td style={cell}>{row.livesIn ?? '–'}</td>
        </>
      )}
      <td style={cell}>
        <Mark look={statusLooks[row.status]}>{row.status}</Mark>
      </td>
    </tr>
  );
}

interface ServiceTableProps extends Pick<RowProps, 'isCompact' | 'onSelect'> {
  version: Version;
  rows: readonly ServiceRow[];
  selected: Query | undefined;
  /** New each time that the user chooses a key. */
  choice: object | undefined;
}

export function ServiceTable({ version, rows, selected, choice, ...rest }: ServiceTableProps): ReactElement {
  const inherit = version.inherit && (version.inherit.map((key) => key.label).join(', ') || 'nothing');
  return (
    <Pane label="Services" topic={version.owner} choice={choice}>
      {inherit && <div style={styles.empty}>Inherits only: {inherit}</div>}
      {!version.entriesByKey.size && <div style={styles.empty}>No bindings: it passes on what is above.</div>}
      {rows.length > 0 && (
        <Table label={`Services in ${nameOf(version)}`} columns={rest.isCompact ? COMPACT_COLUMNS : COLUMNS}>
          {rows.map((row) => (
            <Row key={idOf(row.key)} row={row} isSelected={row.key === selected} {...rest} />
          ))}
        </Table>
      )}
    </Pane>
  );
}
