import { fireEventAsync, renderAsync, screen, waitFor } from '@testing-library/react-native';
import { Fragment, StrictMode } from 'react';
import { Button, Text, View } from 'react-native';
import { App, WidgetContext } from './Example';
import screens from './screens.json';

const complaints = [jest.spyOn(console, 'error'), jest.spyOn(console, 'warn')];
afterEach(() => expect(complaints.flatMap(({ mock }) => mock.calls)).toEqual([]));

const widgets = { Line: ({ children }) => <Text testID="line">{children}</Text>, Button };
const shown = () => screen.getAllByTestId('line').map(({ props }) => props.children);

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
