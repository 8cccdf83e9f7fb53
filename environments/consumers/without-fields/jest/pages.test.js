const { render, screen, waitFor } = require('@testing-library/react');
const { createElement } = require('react');
// The test puts this here.
const { Pages } = require('./Pages.cjs');

test('Suspense works inside a provider, and ends in an error above one', async () => {
  render(createElement(Pages), { onCaughtError() {} });
  const shown = () => screen.getAllByRole('paragraph').map((line) => line.textContent);
  await waitFor(() => expect(shown()).toEqual(['loaded', 'unstable']), { timeout: 30_000 });
}, 60_000);
