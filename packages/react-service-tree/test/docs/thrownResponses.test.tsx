/** What React Router makes of a response that a load throws, and when it aborts a loader's signal. */
import { createMemoryRouter, createStaticHandler } from 'react-router';
import { expect, it, onTestFinished, vi } from 'vitest';
import { loader } from '#docs/throwCause.ts';

const routes = [{ id: 'order', path: 'orders/:id', loader }, { path: 'sign-in' }, { path: '/' }];

function answerWith(status) {
  vi.stubGlobal('fetch', async () => (status ? Response.json({ cars: 7 }, { status }) : JSON.parse('{')));
  onTestFinished(() => vi.unstubAllGlobals());
}

function open(routes) {
  const router = createMemoryRouter(routes);
  onTestFinished(() => router.dispose());
  return router;
}

it.each([
  [200, { statusCode: 200, loaderData: { order: { cars: 7 } } }],
  [404, { statusCode: 404, errors: { order: { data: 'No such order' } } }],
  [401, { status: 302 }],
  [0, { statusCode: 500, errors: { order: expect.any(SyntaxError) } }],
])('gives a server the right answer when the API says %i', async (status, expected) => {
  answerWith(status);
  const answer = await createStaticHandler(routes).query(new Request(`http://localhost/orders/${status}`));
  expect(answer).toMatchObject(expected);
});

it('redirects, and shows a 404, in the browser', async () => {
  const router = open(routes);
  answerWith(401);
  await router.navigate('/orders/private');
  expect(router.state.location.pathname).toBe('/sign-in');
  answerWith(404);
  await router.navigate('/orders/none');
  expect(router.state.errors.order.status).toBe(404);
});

it("does not abort a loader's signal when its page is left", async () => {
  const signals = [];
  const router = open([
    { path: 'page', loader: ({ request }) => signals.push(request.signal) },
    { path: '/' },
  ]);
  await router.navigate('/page');
  await router.navigate('/');
  expect(signals.map(({ aborted }) => aborted)).toEqual([false]);
});
