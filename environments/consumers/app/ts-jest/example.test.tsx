import { act, fireEvent, render, renderHook, screen, waitFor } from '@testing-library/react';
import { provideValue, token, useService } from 'react-service-tree';
import { createTestScope } from 'react-service-tree/testing';
import { App } from './Example';
import screens from './screens.json';

test('the example runs and disposes', async () => {
  await act(async () => render(<App />));
  for (const lines of screens) {
    await waitFor(() => expect(screen.getAllByRole('paragraph').map((p) => p.textContent)).toEqual(lines));
    await act(async () => fireEvent.click(screen.getByText('Next')));
  }
});

test('a test scope has its types', () => {
  const Cars = token<number>('Cars');
  const { wrapper } = createTestScope([provideValue(Cars, 7)]);
  expect(renderHook(() => useService(Cars), { wrapper }).result.current).toBe(7);
  // @ts-expect-error a string is no list of bindings
  expect(() => createTestScope('Cars')).toThrow('invalid');
});
