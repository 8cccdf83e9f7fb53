import {
  type CSSProperties,
  memo,
  type NamedExoticComponent,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { VersionOwner } from '../../core/scopes/version.js';
import { line, styles } from '../look/theme.js';
import { useWidth } from '../look/useWidth.js';
import { Recorder } from '../timeline/Recorder.js';
import type { ProviderNode } from '../tree/outline.js';
import { ProviderTree } from '../tree/ProviderTree.js';
import { RootProbe } from '../tree/pageOrder.js';
import { Details } from './Details.js';
import { layoutFor } from './layout.js';
import { watchTree } from './watchTree.js';

const treeAbove: CSSProperties = { ...styles.column, flex: 'none', height: '36%', borderBottom: line };
const treeBeside: CSSProperties = {
  ...styles.column,
  flex: 'none',
  width: 'clamp(224px, 22%, 260px)',
  borderRight: line,
};

/**
 * The tree and the details. It is empty before its first effect, and so on a server. It renders when it has
 * looked, never with the app.
 */
export const Panel: NamedExoticComponent<{ root: VersionOwner }> = memo(function Panel({ root }) {
  const element = useRef<HTMLDivElement>(null);
  const probe = useRef<RootProbe>(null);
  const layout = layoutFor(useWidth(element));
  const recorder = useMemo(() => new Recorder(root), [root]);
  const [nodes, setNodes] = useState<readonly ProviderNode[]>();
  const [selectedId, select] = useState<number>();
  useEffect(() => watchTree(root, recorder, probe.current, setNodes), [root, recorder]);

  // A provider may have gone since the last look.
  const live = nodes?.filter(({ owner }) => owner.current && !owner.isClosed);
  const selected = live?.find(({ id }) => id === selectedId) ?? live?.[0];
  const isStacked = layout === 'stacked';
  return (
    <div
      ref={element}
      style={{ display: 'flex', flexDirection: isStacked ? 'column' : 'row', flex: 1, minHeight: 0 }}
    >
      <RootProbe ref={probe} />
      {live && selected?.owner.current ? (
        <>
          <div style={isStacked ? treeAbove : treeBeside}>
            <ProviderTree nodes={live} selectedId={selected.id} onSelect={select} />
          </div>
          <div style={{ ...styles.column, flex: 1 }}>
            <Details
              provider={selected}
              version={selected.owner.current}
              recorder={recorder}
              layout={layout}
            />
          </div>
        </>
      ) : (
        live && <div style={styles.empty}>No live scope.</div>
      )}
    </div>
  );
});
