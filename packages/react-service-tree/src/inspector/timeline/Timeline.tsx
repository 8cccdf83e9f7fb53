import { type ReactElement, useState } from 'react';
import { type Look, Mark, statusLooks } from '../look/Mark.js';
import { Pane } from '../look/Pane.js';
import { type Column, cell, Table } from '../look/Table.js';
import { colors, styles, tones } from '../look/theme.js';
import type { EventKind, ServiceEvent } from './Recorder.js';

const PAGE = 50;
const COLUMNS: Column[] = [['Time', 112], ['Event', 130], ['Key', '23%'], ['Provider', '17%'], ['Reason']];
const COMPACT_COLUMNS: Column[] = [['Event', 116], ['Service']];

const eventLooks: Record<EventKind, Look> = {
  built: statusLooks.ready,
  loading: statusLooks.loading,
  loaded: statusLooks.ready,
  failed: statusLooks.failed,
  aborted: { sign: '⊘', tone: 'override' },
  disposed: { sign: '○', tone: 'plain' },
};

function clockTime(time: number): string {
  const date = new Date(time);
  return `${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, '0')}`;
}

const lengthOf = (ms: number): string => (ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`);

function Row({ event, isCompact }: { event: ServiceEvent; isCompact: boolean }): ReactElement {
  const { kind, duration, times, error } = event;
  const time = (
    <div style={{ ...styles.code, ...styles.muted, whiteSpace: 'nowrap' }}>{clockTime(event.time)}</div>
  );
  const key = <span style={{ ...styles.code, fontWeight: 600 }}>{event.key}</span>;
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
            {key} <span style={styles.muted}>in {event.provider}</span>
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
  onClear: () => void;
}

export function Timeline({ events, provider, isCompact, onClear }: TimelineProps): ReactElement {
  const [isNarrowed, setNarrowed] = useState(false);
  const [limit, setLimit] = useState(PAGE);
  const shown = isNarrowed ? events.filter(({ path }) => path.includes(provider.id)) : events;
  return (
    <>
      <div style={{ ...styles.bar, justifyContent: 'space-between', background: colors.surface }}>
        <label style={{ ...styles.bare, display: 'flex', alignItems: 'center', gap: 6, minWidth: 0 }}>
          <input
            type="checkbox"
            checked={isNarrowed}
            style={{ all: 'revert', margin: 0 }}
            onChange={() => setNarrowed(!isNarrowed)}
          />
          <span style={styles.oneLine}>Only {provider.name} and below</span>
        </label>
        <button type="button" style={styles.button} onClick={onClear}>
          Clear
        </button>
      </div>
      <Pane label="Events">
        {shown.length ? (
          <Table label="Timeline" columns={isCompact ? COMPACT_COLUMNS : COLUMNS}>
            {shown.slice(0, limit).map((event) => (
              <Row key={event.id} event={event} isCompact={isCompact} />
            ))}
          </Table>
        ) : (
          <div style={styles.empty}>
            Builds, loads, failures and disposals appear here while the inspector is open.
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
