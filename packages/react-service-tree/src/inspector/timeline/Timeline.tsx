import { type KeyboardEvent, type ReactElement, useState } from 'react';
import { Checkbox } from '../look/Checkbox.js';
import { type Look, Mark, statusLooks } from '../look/Mark.js';
import { Pane } from '../look/Pane.js';
import { type Column, cell, Table } from '../look/Table.js';
import { colors, styles, tones } from '../look/theme.js';
import { useKept } from '../panel/place.js';
import type { EventKind, ServiceEvent } from './events.js';

const PAGE = 50;
const COLUMNS: Column[] = [['Time', 112], ['Event', 156], ['Key', '23%'], ['Provider', '17%'], ['Reason']];
const COMPACT_COLUMNS: Column[] = [['Event', 116], ['Service']];

const eventLooks: Record<EventKind, Look> = {
  built: statusLooks.ready,
  loading: statusLooks.loading,
  loaded: statusLooks.ready,
  failed: statusLooks.failed,
  aborted: { sign: '⊘', tone: 'override' },
  disposed: { sign: '○', tone: 'plain' },
  started: { sign: '▸', tone: 'good' },
  stopped: { sign: '▪', tone: 'plain' },
  reloading: statusLooks.loading,
  reloaded: { sign: '↻', tone: 'good' },
  reset: { sign: '↺', tone: 'override' },
  changed: { sign: '↻', tone: 'override' },
  ended: { sign: '■', tone: 'plain' },
};

function clockTime(time: number): string {
  const date = new Date(time);
  return `${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, '0')}`;
}

const lengthOf = (ms: number): string => (ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`);

interface RowProps {
  event: ServiceEvent;
  isCompact: boolean;
  showsValues: boolean;
}

function Row({ event, isCompact, showsValues }: RowProps): ReactElement {
  const { kind, duration, times, error, values } = event;
  const time = (
    <div style={{ ...styles.code, ...styles.muted, whiteSpace: 'nowrap' }}>{clockTime(event.time)}</div>
  );
  const key = (
    <span style={styles.code}>
      <span style={{ fontWeight: 600 }}>{event.key}</span>
      {event.ids && ` for ${event.ids[showsValues ? 1 : 0]}`}
    </span>
  );
  const what = (
    <>
      <Mark look={eventLooks[kind]}>{kind}</Mark>
      {duration !== undefined && (
        <span style={{ display: 'inline-block', whiteSpace: 'pre' }}> {lengthOf(duration)}</span>
      )}
      {times > 1 && ` ×${times}`}
    </>
  );
  const why = (
    <div>
      {event.reason}
      {showsValues && values && <div style={styles.code}>{values}</div>}
      {error !== undefined && <div style={{ color: tones.fault.ink }}>{error}</div>}
    </div>
  );
  return (
    <tr style={{ background: kind === 'failed' ? tones.fault.wash : 'none' }}>
      {isCompact ? (
        <>
          <td style={cell}>
            {what}
            {time}
          </td>
          <td style={cell}>
            {key}{' '}
            <span style={styles.muted}>
              {event.key && 'in '}
              <bdi>{event.provider}</bdi>
            </span>
            {why}
          </td>
        </>
      ) : (
        <>
          <td style={cell}>{time}</td>
          <td style={cell}>{what}</td>
          <td style={cell}>{key}</td>
          <td style={cell}>{event.provider}</td>
          <td style={cell}>{why}</td>
        </>
      )}
    </tr>
  );
}

interface TimelineProps {
  events: readonly ServiceEvent[];
  provider: { readonly id: number; readonly name: string };
  isCompact: boolean;
  showsValues: boolean;
  onClear: () => void;
}

export function Timeline({ events, provider, isCompact, showsValues, onClear }: TimelineProps): ReactElement {
  const [isNarrowed, setNarrowed] = useKept('isNarrowed');
  const [limit, setLimit] = useState(PAGE);
  const [text, setText] = useKept('eventText');
  const sought = text.trim().toLowerCase();
  const shown = events.filter(
    ({ key, path }) => key.toLowerCase().includes(sought) && (!isNarrowed || path.includes(provider.id)),
  );

  function onFilterKey(event: KeyboardEvent): void {
    if (event.key === 'Escape' && text) setText('');
    else if (event.key !== 'Enter') return;
    // The key is spent: it neither closes a window nor submits a form around the panel.
    event.preventDefault();
  }

  return (
    <>
      <div style={{ ...styles.bar, background: colors.surface }}>
        <input
          type="search"
          aria-label="Filter events by key"
          placeholder="Key"
          value={text}
          style={{ ...styles.field, flex: '0 1 160px', minWidth: 64 }}
          onChange={(event) => setText(event.target.value)}
          onKeyDown={onFilterKey}
        />
        <Checkbox isChecked={isNarrowed} onChange={setNarrowed}>
          Only <bdi>{provider.name}</bdi> and below
        </Checkbox>
        <button type="button" style={{ ...styles.button, marginLeft: 'auto' }} onClick={onClear}>
          Clear
        </button>
      </div>
      <Pane label="Events">
        {shown.length ? (
          <Table label="Timeline" columns={isCompact ? COMPACT_COLUMNS : COLUMNS}>
            {shown.slice(0, limit).map((event) => (
              <Row key={event.id} event={event} isCompact={isCompact} showsValues={showsValues} />
            ))}
          </Table>
        ) : (
          <div style={styles.empty}>
            {events.length
              ? 'No event matches.'
              : 'What happens to services and scopes from now on appears here.'}
          </div>
        )}
        {shown.length > PAGE && (
          // One button for both, so that it keeps the focus.
          <button
            type="button"
            style={{ ...styles.button, margin: 10 }}
            onClick={() => setLimit(limit === PAGE ? Infinity : PAGE)}
          >
            {limit === PAGE ? `Show all ${shown.length}` : `Show the latest ${PAGE}`}
          </button>
        )}
      </Pane>
    </>
  );
}
