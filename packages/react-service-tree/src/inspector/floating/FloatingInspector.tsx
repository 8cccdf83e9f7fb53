'use client';
import { type CSSProperties, type ReactElement, useCallback, useEffect, useRef, useState } from 'react';
import { styles } from '../look/theme.js';
import { Place, PlaceContext } from '../panel/place.js';
import type { ServiceInspectorProps } from '../panel/ServiceInspector.js';
import { useRecorder } from '../timeline/Recorder.js';
import { FIRST_BOX } from './box.js';
import { FloatingWindow, floating } from './FloatingWindow.js';

/** The props of `FloatingInspector`. `style` goes to its window. */
export interface FloatingInspectorProps extends Pick<ServiceInspectorProps, 'scope' | 'style'> {
  /** Start open, so that the timeline records from the start. */
  defaultOpen?: boolean | undefined;
  /** Merged into the button's own. `{ right: 'auto', left: 12 }` moves it to the other corner. */
  buttonStyle?: CSSProperties | undefined;
}

const launcher: CSSProperties = {
  ...styles.bare,
  ...floating,
  right: 12,
  bottom: 12,
  padding: '7px 14px',
  borderRadius: 18,
  fontWeight: 600,
};

/**
 * A button in the corner of the page that opens the inspector in a window, which can be moved and resized.
 * It watches nothing until it is first opened. While closed, no change of a provider renders it, and it keeps
 * its timeline and the user's place.
 *
 * @example <ServiceProvider services={app}><App /><FloatingInspector /></ServiceProvider>
 */
export function FloatingInspector({
  scope,
  style,
  defaultOpen = false,
  buttonStyle,
}: FloatingInspectorProps): ReactElement {
  /** Absent until the user opens or closes it: only then does it take the focus. */
  const [choice, setChoice] = useState<'open' | 'closed'>();
  const [box, setBox] = useState(FIRST_BOX);
  const recorder = useRecorder();
  const [place] = useState(() => new Place());
  const button = useRef<HTMLButtonElement>(null);
  const dialog = useRef<HTMLDivElement>(null);
  const close = useCallback(() => setChoice('closed'), []);

  useEffect(() => {
    if (choice) (choice === 'open' ? dialog : button).current?.focus({ preventScroll: true });
  }, [choice]);

  if (choice ? choice === 'open' : defaultOpen)
    return (
      <PlaceContext.Provider value={place}>
        <FloatingWindow
          scope={scope}
          style={style}
          recorder={recorder}
          box={box}
          element={dialog}
          onBoxChange={setBox}
          onClose={close}
        />
      </PlaceContext.Provider>
    );
  return (
    <button
      ref={button}
      type="button"
      aria-haspopup="dialog"
      style={{ ...launcher, ...(style?.colorScheme && { colorScheme: style.colorScheme }), ...buttonStyle }}
      onClick={() => setChoice('open')}
    >
      Inspect services
    </button>
  );
}
