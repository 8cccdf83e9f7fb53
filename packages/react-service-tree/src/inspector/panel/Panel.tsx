import {
  type CSSProperties,
  memo,
  type NamedExoticComponent,
  useCallback,
  useEffect,
  useRef,
  useState,
} from 'react';
import type { Query } from '../../core/keys/types.js';
import type { VersionOwner } from '../../core/scopes/version.js';
import { line, styles } from '../look/theme.js';
import { useWidth } from '../look/useWidth.js';
import type { Recorder } from '../timeline/Recorder.js';
import type { ProviderNode } from '../tree/outline.js';
import { ProviderTree } from '../tree/ProviderTree.js';
import { RootProbe } from '../tree/pageOrder.js';
import { Details } from './Details.js';
import { layoutFor } from './layout.js';
import { useKept } from './place.js';
import { watchTree } from './watchTree.js';

const treeAbove: CSSProperties = { ...styles.column, flex: 'none', height: '36%', borderBottom: line };
const treeBeside: CSSProperties = {
  ...styles.column,
  flex: 'none',
  width: 'clamp(224px, 22%, 260px)',
  borderRight: line,
};

interface PanelProps {
  root: VersionOwner;
  recorder: Recorder;
}

/**
 * The tree and the details. It is empty before its first effect, and so on a server. It renders when it has
 * looked, never with the app.
 */
export const Panel: NamedExoticComponent<PanelProps> = memo(function Panel({ root, recorder }) {
  const element = useRef<HTMLDivElement>(null);
  const probe = useRef<RootProbe>(null);
  const layout = layoutFor(useWidth(element));
  const [nodes, setNodes] = useState<readonly ProviderNode[]>();
  const [selectedId, select] = useKept('providerId');
  const [choice, setChoice] = useKept('choice');
  const choose = useCallback(
    (key: Query, providerId?: number) => {
      setChoice({ key });
      if (providerId !== undefined) select(providerId);
    },
    [select, setChoice],
  );
  useEffect(() => {
    recorder.follow(root);
    return watchTree(root, probe.current, setNodes);
  }, [root, recorder]);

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
            <ProviderTree nodes={live} selectedId={selected.id} onSelect={select} onSelectKey={choose} />
          </div>
          <div style={{ ...styles.column, flex: 1 }}>
            <Details
              provider={selected}
              version={selected.owner.current}
              recorder={recorder}
              layout={layout}
              choice={choice}
              onChoose={choose}
            />
          </div>
        </>
      ) : (
        live && <div style={styles.empty}>No live scope.</div>
      )}
    </div>
  );
});
