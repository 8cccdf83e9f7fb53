/** Run by plain Node beside the installed package. Prints its rows as JSON. */
import { createContext, createElement as h, useContext, useMemo } from 'react';
import { renderToString } from 'react-dom/server';
import {
  createScope,
  provideClass,
  provideValue,
  ServiceProvider,
  token,
  useService,
} from 'react-service-tree';
import { assertEqual, measure } from './measure.mjs';

class Cart {
  constructor(user) {
    this.owner = user;
  }
}
const range = (length) => [...Array(length).keys()];

function page(Section, useCart, useSection) {
  const Row = () => h('li', null, `${useCart().owner} in ${useSection()}`);
  return range(20).map((id) =>
    h(
      Section,
      { key: id, id },
      h(
        'ul',
        null,
        range(10).map((key) => h(Row, { key })),
      ),
    ),
  );
}

const [CartContext, SectionContext] = [createContext(), createContext()];
const plainPage = page(
  ({ id, children }) => h(SectionContext, { value: id }, children),
  function useCart() {
    return useContext(CartContext);
  },
  function useSection() {
    return useContext(SectionContext);
  },
);
const Request = ({ user }) => h(CartContext, { value: useMemo(() => new Cart(user), [user]) }, plainPage);

const [User, Section] = [token('User'), token('Section')];
const app = createScope([provideClass(Cart, [User])]);
const ourPage = page(
  ({ id, children }) => h(ServiceProvider, { services: provideValue(Section, id) }, children),
  function useCart() {
    return useService(Cart);
  },
  function useSection() {
    return useService(Section);
  },
);

const responders = {
  'plain context': (user) => renderToString(h(Request, { user })),
  async 'react-service-tree'(user) {
    const scope = createScope([provideValue(User, user)], { parent: app });
    const html = renderToString(h(ServiceProvider, { scope }, ourPage));
    await scope.dispose();
    return html;
  },
};

const entrants = Object.entries(responders).map(([name, respond]) => ({
  name,
  async run() {
    const start = performance.now();
    for (const id of range(100))
      assertEqual((await respond(`user ${id}`)).endsWith(`user ${id} in 19</li></ul>`), true);
    return performance.now() - start;
  },
}));
console.log(JSON.stringify(await measure(entrants, Number(process.argv[2]))));
