'use client';
import {
  type CSSProperties,
  type ReactElement,
  type Ref,
  useEffect,
  useImperativeHandle,
  useState,
} from 'react';
import { ServiceError } from '../../core/errors/ServiceError.js';
import { type Locator, versionOf } from '../../core/scopes/locator.js';
import { line, styles } from '../look/theme.js';
import { idOf } from '../reports/scopes.js';
import { useRecorder } from '../timeline/Recorder.js';
import { Panel } from './Panel.js';
import { Place, PlaceContext } from './place.js';
import { useRoot } from './useRoot.js';

/** The props of `ServiceInspector`. */
export interface ServiceInspectorProps {
  /** The scope at the top of the panel. By default, the outermost one above the panel. */
  scope?: Locator | undefined;
  /** Merged into the panel's own. `{ colorScheme: 'dark' }` fixes the theme, and `height` its size. */
  style?: CSSProperties | undefined;
  /**
   * Closes the panel without unmounting it, for a dock or a drawer. It draws nothing meanwhile, but its
   * timeline goes on, and it comes back at the same tab, provider and filters.
   */
  hidden?: boolean | undefined;
  /** For a shortcut key. `show` moves the focus to the tree, and selects the provider of `scope` if given. */
  handleRef?: Ref<{ show(scope?: Locator): void }> | undefined;
}

/** Its size never follows its content, so nothing that is done inside moves the page. */
const frame: CSSProperties = {
  ...styles.base,
  ...styles.column,
  flexGrow: 1,
  minWidth: 'min(280px, 100vw)',
  height: 480,
  maxHeight: '100%',
  margin: 0,
  padding: 0,
  border: line,
  borderRadius: 10,
  overflow: 'hidden',
};

/**
 * A panel with the live provider tree, each provider's services, the graph, value and users of each, and
 * a timeline. It builds no service unless told to, and needs no stylesheet.
 *
 * @example <ServiceProvider services={app}><App /><ServiceInspector /></ServiceProvider>
 */
export function ServiceInspector({ scope, style, hidden, handleRef }: ServiceInspectorProps): ReactElement {
  const root = useRoot(scope, 'ServiceInspector');
  const recorder = useRecorder();
  const [place] = useState(() => new Place());
  useEffect(() => root && recorder.follow(root), [recorder, root]);
  useImperativeHandle(
    handleRef,
    () => ({
      show(target) {
        const providerId = target ? idOf(versionOf(target, 'show').owner) : place.fields.providerId;
        place.set({ providerId, isTreeCalled: true });
      },
    }),
    [place],
  );
  if (!root) throw new ServiceError('no-provider', ['<ServiceInspector>']);
  if (hidden) return <section hidden />;
  return (
    <section aria-label="Service inspector" style={{ ...frame, ...style }}>
      <PlaceContext.Provider value={place}>
        <Panel root={root} recorder={recorder} />
      </PlaceContext.Provider>
    </section>
  );
}
