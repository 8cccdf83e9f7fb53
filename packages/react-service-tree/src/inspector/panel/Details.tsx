import { type CSSProperties, type ReactElement, useReducer, useRef, useState } from 'react';
import type { Query } from '../../core/keys/types.js';
import type { Version } from '../../core/scopes/version.js';
import { Graph } from '../graph/Graph.js';
import { InstanceView } from '../instance/InstanceView.js';
import { Checkbox } from '../look/Checkbox.js';
import { line, styles } from '../look/theme.js';
import { describeShape, describeValue } from '../reports/describe.js';
import { drawVersion } from '../reports/toMermaid.js';
import { ServiceTable } from '../services/ServiceTable.js';
import { serviceRows } from '../services/serviceRows.js';
import type { Recorder } from '../timeline/Recorder.js';
import { Timeline } from '../timeline/Timeline.js';
import type { ProviderNode } from '../tree/outline.js';
import type { Layout } from './layout.js';
import { type Tab, useKept } from './place.js';
import { focusTab, Tabs } from './Tabs.js';

const TABS: readonly Tab[] = ['Services', 'Graph', 'Instance', 'Timeline', 'Mermaid'];

const source: CSSProperties = { ...styles.field, ...styles.code, flex: 1, margin: 10, resize: 'none' };

const footer: CSSProperties = { ...styles.bar, height: 28, borderTop: line, borderBottom: 0 };

interface DetailsProps {
  provider: ProviderNode;
  version: Version;
  recorder: Recorder;
  layout: Layout;
  choice: { key: Query } | undefined;
  onChoose: (key: Query, providerId?: number) => void;
}

/** The views of the selected provider. Only the one in sight is worked out. */
export function Details({
  provider,
  version,
  recorder,
  layout,
  choice,
  onChoose,
}: DetailsProps): ReactElement {
  const [tab, setTab] = useKept('tab');
  const [showsValues, setShowsValues] = useState(false);
  const [, rerender] = useReducer((renders: number) => renders + 1, 0);
  const tabList = useRef<HTMLDivElement>(null);
  const isCompact = layout === 'stacked' || layout === 'compact';

  function selectService(key: Query): void {
    onChoose(key);
    if (layout === 'wide') return;
    // The table goes, and with it the button that has the focus.
    setTab('Graph');
    focusTab(tabList.current, TABS.indexOf('Graph'));
  }

  function clearTimeline(): void {
    recorder.log.clear();
    rerender();
  }

  function view(): ReactElement {
    if (tab === 'Timeline')
      return (
        <Timeline
          events={recorder.log.list()}
          provider={provider}
          isCompact={isCompact}
          showsValues={showsValues}
          onClear={clearTimeline}
        />
      );
    if (tab === 'Mermaid')
      return (
        <textarea
          aria-label="Mermaid source"
          readOnly
          wrap="off"
          value={drawVersion(version)}
          style={source}
        />
      );

    const describe = showsValues ? describeValue : describeShape;
    const rows = serviceRows(version, describe);
    const service = (rows.find(({ key }) => key === choice?.key) ?? rows[0])?.key;
    const graph = service ? (
      <Graph version={version} service={service} describe={describe} />
    ) : (
      <div style={styles.empty}>There is no service here.</div>
    );
    if (tab === 'Instance' && service)
      return (
        <InstanceView
          version={version}
          keys={rows.map(({ key }) => key)}
          service={service}
          showsValues={showsValues}
          onShowValues={setShowsValues}
          onSelect={onChoose}
        />
      );
    if (tab !== 'Services') return graph;
    return (
      <div style={{ display: 'flex', flex: 1, minHeight: 0 }}>
        <ServiceTable
          version={version}
          rows={rows}
          selected={service}
          choice={choice}
          isCompact={isCompact}
          onSelect={selectService}
        />
        {layout === 'wide' && <div style={{ ...styles.column, width: '37%', borderLeft: line }}>{graph}</div>}
      </div>
    );
  }

  return (
    <>
      <Tabs tabs={TABS} selected={tab} caption={provider.name} listRef={tabList} onSelect={setTab}>
        {view()}
      </Tabs>
      <div style={footer}>
        <Checkbox isChecked={showsValues} onChange={setShowsValues}>
          Show values and ids
        </Checkbox>
      </div>
    </>
  );
}
