import { fireEventAsync, renderAsync, screen, waitFor } from '@testing-library/react-native';
import { Fragment, StrictMode } from 'react';
import { Button, Text, View } from 'react-native';
import { App, WidgetContext } from './Example';
import screens from './screens.json';

const complaints = [jest.spyOn(console, 'error'), jest.spyOn(console, 'warn')];
afterEach(() => expect(complaints.flatMap(({ mock }) => mock.calls)).toEqual([]));

const widgets = { Line: Text, Button };
// Queries also find what a fallback hides, which the JSON leaves out.
const shown = () =>
  screen.toJSON().children.flatMap(({ type, children }) => (type === 'Text' ? children : []));

// Jest compiles React Native's components when they are first used, which takes a while.
jest.setTimeout(120_000);

test.each([Fragment, StrictMode])('the example runs and disposes in %p', async (Mode) => {
  await renderAsync(
    <Mode>
      <WidgetContext value={widgets}>
        <View>
          <App />
        </View>
      </WidgetContext>
    </Mode>,
  );
  for (const lines of screens) {
    await waitFor(() => expect(shown()).toEqual(lines));
    await fireEventAsync.press(screen.getByText('Next'));
  }
});
