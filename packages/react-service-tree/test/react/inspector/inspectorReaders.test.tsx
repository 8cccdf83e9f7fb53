import { fireEvent, screen } from '@testing-library/react';
import {
  given,
  optional,
  parameter,
  provideFactory,
  provideValue,
  ServiceProvider,
  token,
  useService,
  useServices,
} from 'react-service-tree';
import { ServiceInspector } from 'react-service-tree/inspector';
import { afterEach, expect, it, vi } from 'vitest';
import { needsFields } from '../../support/build';
import { describeModes, Reader } from '../../support/react';

const Api = token('Api');
const Id = parameter('Id');

function Twice() {
  useService(Api);
  useServices({ api: Api });
  return null;
}

const expectText = async (text) => expect(await screen.findByText(text)).toBeTruthy();

const expectCount = (text) =>
  expectText(
    needsFields('to find the components that have a hook', {
      withFields: text,
      without: 'Components cannot be counted on this renderer.',
    }),
  );

describeModes("the inspector's count of readers", ({ render }) => {
  afterEach(() => vi.unstubAllEnvs());
  const ui = (services, children) => (
    <ServiceProvider services={services}>
      {children}
      <ServiceInspector />
    </ServiceProvider>
  );
  async function open(page) {
    const view = await render(page);
    fireEvent.click(screen.getByRole('tab', { name: 'Instance' }));
    return view;
  }

  it.each([
    ['a value', provideValue(Api, 'api')],
    ['a shared service', provideFactory(Api, [], String)],
    ['a transient', provideFactory(Api, [], String, { lifetime: 'transient' })],
  ])('has each mounted component once, and none that reads an override: %s', async (_, binding) => {
    const overridden = (
      <ServiceProvider key="other" services={provideValue(Api, 'other')}>
        <Reader of={Api} />
      </ServiceProvider>
    );
    const view = await open(
      ui(binding, [overridden, <Twice key="twice" />, <Reader key="one" of={optional(Api)} />]),
    );
    await expectCount('2 mounted components read it.');
    await view.update(ui(binding, [overridden, <Twice key="twice" />]));
    await expectCount('1 mounted component reads it.');
    await view.update(ui(binding, [overridden]));
    await expectCount('No mounted component reads it.');
  });

  it("has those of one id's instance, through given and through a provider", async () => {
    const readers = (
      <>
        <Reader of={given(Id, 1, Api)} />
        <Reader of={given(Id, 2, Api)} />
        <ServiceProvider services={provideValue(Id, 1)}>
          <Twice />
        </ServiceProvider>
      </>
    );
    await open(ui(provideFactory(Api, [Id], String), readers));
    await expectCount('2 mounted components read it.');
  });

  it('says that production has none', async () => {
    vi.stubEnv('NODE_ENV', 'production');
    await open(ui(provideValue(Api, 'api'), <Twice />));
    await expectText('Components are counted only in development.');
  });
});
