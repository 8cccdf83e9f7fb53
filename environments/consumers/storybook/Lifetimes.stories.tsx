/** The guide's page with a service that notes its life in `window.life`, typed and spied on in Storybook's way. */
import type { Meta } from '@storybook/react-vite';
import { constant, provideFactory } from 'react-service-tree';
import { fake, TestProvider } from 'react-service-tree/testing';
import { fn } from 'storybook/test';
import { Sales } from './Offer';
import guide from './Offer.stories';

type Args = typeof guide.args;

const life: string[] = [];
Object.assign(window, { life });

const sales = (order: Args['onOrder']) => {
  life.push('built');
  return fake<Sales>({ order });
};
const noting = {
  onMount() {
    life.push('started');
    return () => life.push('stopped');
  },
  dispose: () => life.push('disposed'),
};

export default {
  component: guide.component,
  args: { ...guide.args, onOrder: fn() },
  decorators: [
    (Story, { args }) => (
      <TestProvider overrides={provideFactory(Sales, [constant(args.onOrder)], sales, noting)}>
        <Story />
      </TestProvider>
    ),
    ...guide.decorators,
  ],
} satisfies Meta<Args>;

export const Watched = {};
