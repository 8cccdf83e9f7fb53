const { act, fireEvent, render, screen, waitFor } = require('@testing-library/react');
const { createElement, StrictMode } = require('react');
const { provideClass, provideValue, ServiceProvider, useService } = require('react-service-tree');
const { createTestScope, fake } = require('react-service-tree/testing');
const { App } = require('./Example.cjs');
const screens = require('./screens.json');

const complaints = [jest.spyOn(console, 'error'), jest.spyOn(console, 'warn')];
afterEach(() => expect(complaints.flatMap(({ mock }) => mock.calls)).toEqual([]));

const shown = () => screen.getAllByRole('paragraph').map((line) => line.textContent);

test.each([undefined, StrictMode])('the example runs and disposes in %p', async (wrapper) => {
  await act(async () => render(createElement(App), { wrapper }));
  for (const lines of screens) {
    await waitFor(() => expect(shown()).toEqual(lines));
    await act(async () => fireEvent.click(screen.getByText('Next')));
  }
});

test("an override beats the component's own provider", () => {
  class Transporter {}
  const Plant = () => useService(Transporter).deliver(7);
  const { wrapper } = createTestScope([
    provideValue(Transporter, fake({ deliver: (cars) => `${cars} faked` })),
  ]);
  const north = createElement(ServiceProvider, { services: provideClass(Transporter) }, createElement(Plant));
  expect(render(north, { wrapper }).container.textContent).toBe('7 faked');
});

test.each(['core', 'config', 'inspector', 'inspector/data'])('the entry %s loads', (entry) => {
  expect(Object.keys(require(`react-service-tree/${entry}`))).not.toEqual([]);
});
