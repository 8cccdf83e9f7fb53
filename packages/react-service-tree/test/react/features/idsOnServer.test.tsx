import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { renderToPipeableStream } from 'react-dom/server';
import {
  createScope,
  given,
  parameter,
  provideValue,
  reload,
  ServiceProvider,
  token,
  useReload,
} from 'react-service-tree';
import { beforeEach, expect, it } from 'vitest';
import { createNamed } from '../../support/named';
import { eventually } from '../../support/probes';
import { allowSeveralRenderers, describeModes, Reader, Waiting } from '../../support/react';

const [Doc, Report] = [token('Doc'), token('Report')];
const [User, Id] = [parameter('User'), parameter('Id')];
const stream = (ui) =>
  new Promise((resolve, onError) => {
    const { pipe } = renderToPipeableStream(ui, {
      onAllReady: () => resolve(text(pipe(new PassThrough()))),
      onError,
    });
  }).then((html) => html.replace(/<[^>]*>/g, ''));
beforeEach(() => void allowSeveralRenderers());

describeModes('services per id, and reloads, on a server', ({ Mode }) => {
  const page = (scope, children) => (
    <Mode>
      <ServiceProvider scope={scope}>
        <main>
          <Waiting>{children}</Waiting>
        </main>
      </ServiceProvider>
    </Mode>
  );

  it('are shared by overlapping requests with equal ids only, load once, never mount, and end with the last', async () => {
    const { probes, log, onMount, quick } = createNamed();
    const app = createScope([quick(Doc, [User, Id], { onMount })]);
    const Status = () => String(useReload(given(Id, 0, Doc)).isReloading);
    const ids = [...Array(30).keys()];
    const users = ['ann', 'bob', 'ann'];
    const requests = users.map((user) => createScope([provideValue(User, user)], { parent: app }));
    const pages = requests.map((request) =>
      stream(
        page(request, [
          <Status key="status" />,
          ids.map((id) => <Reader key={id} of={given(Id, id, Doc)} />),
        ]),
      ),
    );
    expect(await Promise.all(pages)).toEqual(
      users.map((user) => `false${ids.map((id) => `Doc(${user},${id});`).join('')}`),
    );
    expect([probes.built.length, log]).toEqual([60, []]);
    await Promise.all(requests.slice(0, 2).map((request) => request.dispose()));
    await eventually(() => expect(probes.live()).toHaveLength(30));
    await requests[2].dispose();
    await eventually(probes.expectAllDisposedOnce);
  });

  it('let a stream finish on the old instance when an app-wide service reloads', async () => {
    const { probes, loader, quick, slow } = createNamed();
    const app = createScope([quick(Doc, [])]);
    await app.getAsync(Doc);
    const request = createScope([], { parent: app });
    const html = stream(
      page(
        request,
        <ServiceProvider services={slow(Report, [Doc])}>
          <p>
            <Reader of={Report} />
          </p>
        </ServiceProvider>,
      ),
    );
    await eventually(() => expect(loader.loads).toHaveLength(1));
    await reload(app, Doc);
    loader.resolveAll();
    expect([await html, app.get(Doc).name]).toEqual(['Report(Doc());', "Doc()'"]);
    await request.dispose();
    await eventually(() => expect(probes.live()).toEqual(["Doc()'"]));
  });

  it('end in unstable when the id is made anew in each render', async () => {
    const { probes, quick } = createNamed();
    const scope = createScope([quick(Doc, [Id])]);
    const Page = () => Reader({ of: given(Id, {}, Doc) });
    await expect(stream(page(scope, <Page />))).rejects.toMatchObject({ code: 'unstable' });
    await scope.dispose();
    await eventually(probes.expectAllDisposedOnce);
  });
});
