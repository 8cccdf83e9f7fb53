/** Programs whose plain interpretation would never end, or take exponential time. */
import { expect, test } from 'vitest';
import { PRELUDE } from './support/fixtures.ts';
import { inProject, readsIn } from './support/project.ts';

const READER = 'const Reader = () => void useService(A);';
const levels = (count, write) =>
  Array.from({ length: count }, (_, level) => write(level, level + 1)).join('\n');

test.each([
  [
    'a component that wraps its callback at each level',
    'provided',
    `const Tree = ({ draw }) => <><Tree draw={() => draw()} /><Tree draw={() => <p>{draw()}</p>} /><Reader /></>;
    show(<WithA><Tree draw={() => null} /></WithA>);`,
  ],
  [
    'a component that makes a context and itself',
    'provided',
    `function create() { const Own = createContext(null); return () => { const Next = create(); return <Own value={1}><Next /><Reader /></Own>; }; }
    const First = create();
    show(<WithA><First /></WithA>);`,
  ],
  [
    'hooks that each call the next twice',
    'missing',
    `${levels(35, (level, next) => `const useLevel${level} = (size) => [useLevel${next}(size), useLevel${next}(${level})];`)}
    const useLevel35 = Reader;
    show(createElement(() => useLevel0(0)));`,
  ],
  [
    'wrappers that each render their children twice',
    'provided',
    `${levels(200, (level, next) => `const W${level} = ({ children }) => <><W${next}><p>{children}</p></W${next}><W${next}><Card>{children}</Card></W${next}></>;`)}
    const W200 = WithA;
    show(<W0><Reader /></W0>);`,
  ],
  [
    'a chain of 5,000 components',
    'missing',
    `${levels(5000, (level, next) => `const C${level} = () => <C${next} />;`)}
    const C5000 = Reader;
    show(<C0 />);`,
  ],
  [
    'providers that combine in 2 ** 30 ways',
    'unknown',
    `${levels(30, (level, next) => `const K${level} = token('K'), L${level} = () => <><L${next} /><ServiceProvider services={[provideValue(K${level}, 1)]}><L${next} /></ServiceProvider></>;`)}
    const L30 = Reader, keys = [${levels(30, (level) => `K${level},`)}];
    show(<ServiceProvider services={[provideFactory(A, keys, make), keys.map((key) => provideValue(key, 1))]}><L0 /></ServiceProvider>);`,
  ],
  [
    'lists and objects that hold themselves',
    'missing',
    `const items = [<Reader />], menu = { items }, services = [b];
    items.push(items); menu.self = menu; services.push(services);
    show(<ServiceProvider services={services}><Card menu={menu}>{items}</Card></ServiceProvider>);`,
  ],
])('it ends for %s', async (_, verdict, source) => {
  const reads = await inProject({ 'main.tsx': PRELUDE + READER + source }, (folder) =>
    readsIn(folder, 'main.tsx'),
  );
  expect(reads).toMatchObject([{ verdict }]);
});
