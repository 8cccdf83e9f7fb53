import { describe } from 'vitest';
import { fixture, PRELUDE } from './support/fixtures.ts';

/** `<Good />` and `<Bad />` both read `A`. */
const READERS = `
const Good = () => void useService(A); // provided
const Bad = () => void useService(A); // missing
`;

describe('it follows', () => {
  const follows = (name, source) => fixture(name, READERS + source);

  follows(
    'each prop to where it is rendered',
    `
const Layout = ({ header, ...rest }) => <div>{header}<WithA {...rest} /></div>;
show(<Layout header={<Bad />}><Good /></Layout>);`,
  );

  follows(
    'one wrapper in two places, without mixing them up',
    `
const Box = (props) => <section>{props.children}</section>;
show(<><WithA><Box><Good /></Box></WithA><Box><Bad /></Box></>);`,
  );

  follows(
    'render props and components in props',
    `
const List = ({ Row, empty, children }) => <>{empty()}<WithA>{[1, 2].map((id) => <Row key={id} />)}{children(1)}</WithA></>;
show(<List Row={Good} empty={() => <Bad />}>{() => <Good />}</List>);`,
  );

  follows(
    'memo, forwardRef and HOCs',
    `
const withA = (Inner) => forwardRef((props, ref) => <WithA><Inner {...props} /></WithA>);
const logged = (Inner) => (props) => createElement(Inner, props);
const One = withA(memo(logged(Good))), Two = React.memo(logged(observer(Bad)));
show(<><One /><Two /></>);`,
  );

  follows(
    'providers composed in a loop',
    `
const compose = (...providers) => ({ children }) => providers.reduceRight((tree, Provider) => <Provider>{tree}</Provider>, children);
const All = compose(React.StrictMode, WithA);
function Some({ children }) {
  let tree = children;
  for (const Provider of [Card, Suspense]) tree = <Provider>{tree}</Provider>;
  return tree;
}
show(<><All><Good /></All><Some><Bad /></Some></>);`,
  );

  follows(
    'class components',
    `
class Frame extends Component {
  state = { open: true };
  renderBody = () => <WithA>{this.props.children}</WithA>;
  render() { return <>{this.state.open && <Bad />}{this.renderBody()}</>; }
}
show(<Frame><Good /></Frame>);`,
  );

  follows(
    'components on objects and on components',
    `
const Tabs = Object.assign(memo(WithA), { Tab: Good });
function Menu() {}
Menu.Item = Bad;
const pages = { one: Good, two: Tabs.Tab };
const Page = pages[window.flags[0] ? 'one' : 'two'];
show(<><Tabs><Page /></Tabs><Menu.Item /></>);`,
  );

  follows(
    'if, switch and early returns',
    `
function Page() {
  let body;
  if (window.flags[0]) return <Bad />;
  switch (window.flags[1]) {
    case true: body = <Good />; break;
    default: body = <p><Good /></p>;
  }
  return <WithA>{body}</WithA>;
}
show(<Page />);`,
  );

  follows(
    'props that switch a part on',
    `
const Panel = ({ full = false, size }) => <>{full && <Good />}{size > 1 ? <Bad /> : null}</>;
show(<><WithA><Panel full size={1} /></WithA><Panel size={2} /></>);`,
  );

  follows(
    'Children and cloneElement',
    `
const Steps = ({ children }) => Children.map(children, (child) => cloneElement(child, { active: true }));
const Step = ({ active }) => (active ? <Bad /> : null);
show(<><WithA><Steps><Good /></Steps></WithA><Steps><Step /></Steps></>);`,
  );

  follows(
    'third-party children, render props and portals',
    `
import { createPortal } from 'react-dom';
const Modal = ({ children }) => createPortal(children, document.body);
show(<Card><WithA><Field render={() => <Modal><Good /></Modal>} /></WithA><Field render={() => <Bad />} /></Card>);`,
  );

  follows(
    'a function that calls itself',
    `
const draw = (node, path) => <div key={path.length}><Good />{node.children.map((child) => draw(child, [...path, () => node]))}</div>;
show(<><WithA>{draw(JSON.parse('{ "children": [{ "children": [] }] }'), [])}</WithA><Bad /></>);`,
  );

  fixture(
    'custom hooks, for each key that they are given',
    `
const useKey = (key) => useService(key); // provided
const useB = () => useService(B); // missing
const useBoth = () => [useKey(A), useB()];
const Page = () => void useBoth();
show(<WithA><Page /></WithA>);`,
  );

  fixture('lazy, barrels, tsconfig paths and import cycles', {
    'tsconfig.json': '{ /* with a comment */ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'main.tsx': `${PRELUDE}import * as parts from '@/index';
const Page = lazy(() => import('@/Page.js').then((module) => ({ default: module.Page })));
show(<Suspense><parts.Provide><Page /></parts.Provide><parts.Footer /></Suspense>);`,
    'src/index.ts': `export * from './keys'; export { default as Provide } from './Provide'; export * from './Footer'; export * from './index';`,
    'src/keys.ts': `import { token as key } from 'react-service-tree'; export * from 'react-service-tree'; export const User = key('User');`,
    'src/Provide.tsx': `import { provideValue, ServiceProvider, User } from '.';
export default ({ children }) => <ServiceProvider services={[provideValue(User, 1)]}>{children}</ServiceProvider>;`,
    'src/Page.tsx': `import { User, useService } from '@/index';
export const Page = () => void useService(User); // provided`,
    'src/Footer.jsx': `import { User, useService } from './index';
export function Footer() { useService(User); } // missing`,
  });
});

describe('it does not pass', () => {
  const UNSURE = 'const Reader = () => void useService(A); // unknown\n';
  const doubts = (name, source) => fixture(name, UNSURE + source);

  doubts(
    'an element that is both rendered and handed to a toast',
    `
function Page() {
  const note = <Reader />;
  return <button onClick={() => toast(note)}>{note}</button>;
}
show(<WithA><Page /></WithA>);`,
  );

  doubts(
    'children that a wrapper hands to a toast',
    `
function Announce({ children }) {
  useEffect(() => void toast(children), []);
  return children;
}
show(<WithA><Announce><Reader /></Announce></WithA>);`,
  );

  doubts(
    'an element that travels up through state',
    `
const SetTitle = createContext(() => {});
function Shell({ children }) {
  const [title, setTitle] = useState(null);
  return <SetTitle value={setTitle}>{title}{children}</SetTitle>;
}
function Page() {
  const setTitle = useContext(SetTitle); // provided
  useEffect(() => setTitle(<Reader />), []);
  return <Reader />;
}
show(<Shell><WithA><Page /></WithA></Shell>);`,
  );

  doubts(
    'a component in a registry',
    `
const registry = new Map();
registry.set('reader', Reader);
const Found = registry.get('reader');
show(<><WithA><Reader /></WithA><Found /></>);`,
  );

  doubts(
    'a component that a handler puts in a variable',
    `
let Current = () => null;
function Page() {
  const [, update] = useState();
  return <button onClick={() => { Current = Reader; update(1); }}><Current /><WithA><Reader /></WithA></button>;
}
show(<Page />);`,
  );

  doubts(
    'an element in a method that only a ref calls',
    `
class Notes extends Component {
  add() { toast(<Reader />); }
  render() { return <Reader />; }
}
show(<WithA><Notes ref={(notes) => notes?.add()} /></WithA>);`,
  );

  fixture(
    'a component that is both called and rendered',
    `
const Reader = () => void useService(A); // missing
const Page = () => <WithA>{Reader()}<Reader /></WithA>;
show(<Page />);`,
  );

  fixture(
    'a read beside the component’s own provider',
    `
function Page() {
  useService(A); // missing
  return <WithA />;
}
show(<Page />);`,
  );

  fixture(
    'what a global, or a field set by name, hides',
    `
declare const IS_ADMIN: boolean;
namespace Parts {
  export const One = () => void useService(A); // missing
}
const Two = () => void useService(A); // missing
const features = { two: false };
const enable = (name) => { features[name] = true; };
enable(JSON.parse('"two"'));
globalThis.IS_ADMIN = true;
show(<>{IS_ADMIN && <Parts.One />}{features.two && <Two />}<WithA><Parts.One /><Two /></WithA></>);`,
  );

  fixture(
    'what a flag hides until a handler sets it',
    `
const Reader = () => void useService(A); // missing
const settings = { isOpen: false };
function Page() {
  const [, update] = useState();
  return <button onClick={() => { settings.isOpen = true; update(1); }}>{settings.isOpen && <Reader />}</button>;
}
show(<><Page /><WithA><Reader /></WithA></>);`,
  );
});

describe('it raises no alarm for', () => {
  const spares = (name, source) =>
    fixture(name, `const Reader = () => void useService(A); // unknown\n${source}`);

  spares(
    'a provider and its reader under one condition',
    `
function Page({ user }) {
  const body = user ? <Reader /> : <p />;
  return user ? <WithA>{body}</WithA> : body;
}
show(<Page user={window.flags[0]} />);`,
  );

  spares(
    'the same condition in two components',
    `
const Shell = ({ children }) => (window.flags[0] ? <WithA>{children}</WithA> : children);
const Page = () => window.flags[0] && <Reader />;
show(<Shell><Page /></Shell>);`,
  );

  spares(
    'a binding and its reader under one condition',
    `
show(<ServiceProvider services={[window.flags[0] && a]}>{window.flags[0] && <Reader />}</ServiceProvider>);`,
  );

  spares(
    'a reader behind a test for its key',
    `
function Page() {
  const found = useService(optional(A)); // provided
  if (!found) return null;
  return <Reader />;
}
show(<ServiceProvider services={[]}><Page /></ServiceProvider>);`,
  );

  fixture(
    'a context that unknown code may provide',
    `
const Theme = createContext(null);
const Reader = () => void useContext(Theme); // unknown
show(<Provide context={Theme}><Reader /></Provide>);`,
  );

  spares(
    'a wrapper that it cannot see into',
    `
window.Wrapper = WithA;
show(<window.Wrapper><Reader /></window.Wrapper>);`,
  );
});
