// Presses through the example, and prints each screen as a line of JSON.
import { StrictMode } from 'react';
import ReactFabric from 'react-native/Libraries/Renderer/shims/ReactFabric';
import { App, WidgetContext } from '../Example';
import screens from '../screens.json';
import { visibleViews } from './nativeStub';

const [NativeLine, NativeButton] = ['Line', 'Button'];
const widgets = { Line: ({ children }) => <NativeLine line={children} />, Button: NativeButton };

/** Hermes's own timers run in order and never wait, so this counts turns. */
async function settle() {
  for (let turn = 0; turn < 500; turn++) await new Promise((resolve) => setTimeout(resolve));
}

async function main() {
  const page = (
    <StrictMode>
      <WidgetContext value={widgets}>
        <App />
      </WidgetContext>
    </StrictMode>
  );
  ReactFabric.render(page, 1, undefined, true);
  for (const _ of screens) {
    await settle();
    print(JSON.stringify(visibleViews().flatMap(({ line }) => line ?? [])));
    visibleViews()
      .find(({ onPress }) => onPress)
      .onPress();
  }
}

main().catch(console.error);
