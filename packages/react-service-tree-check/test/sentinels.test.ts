/** A context whose default is only there for its hook to recognise. */
import { fixture, PRELUDE } from './support/fixtures.ts';

const users = (count) =>
  `[${Array.from({ length: count }, (_, index) => `Use${index + 1}`)}].map((Use, key) => <Use key={key} />)`;

fixture(
  'a sentinel that is compared and thrown on is missing',
  `
const NONE = Symbol('none'), SHARED = Symbol.for('none'), EMPTY = Object.freeze({ name: '' }), LIST = [1], UNSET = 0;
const BySymbol = createContext(NONE), Shared = createContext(SHARED), ByObject = createContext(EMPTY as unknown);
const ByList = createContext(LIST), ByFunction = createContext(make), ByNumber = createContext(UNSET), ByField = createContext({ open: make });
const Use1 = () => { if (useContext(BySymbol) === NONE) throw new Error(); }; // missing
const Use2 = () => { const value = useContext(Shared); if (SHARED == value) throw new Error(); }; // missing
const Use3 = () => { if (Object.is(useContext(ByObject), EMPTY)) throw new Error(); }; // missing
const Use4 = () => { const value = useContext(ByList); if (value !== LIST) make(); else throw new Error(); }; // missing
const Use5 = () => { if (useContext(ByFunction) === make) throw new Error(); }; // missing
const Use6 = () => { if (UNSET === useContext(ByNumber)) throw new Error(); }; // missing
const Use7 = () => { if (useContext(ByField).open === make) throw new Error(); }; // missing
const Use8 = () => { if (typeof useContext(BySymbol) === 'symbol') throw new Error(); }; // missing
const Use9 = () => { const value = useContext(ByObject); if (value === EMPTY || window.name) throw new Error(); }; // missing
show(${users(9)});`,
);

fixture('a sentinel that is thrown on in a roundabout way is never provided', {
  'guards.ts': `export const NONE = Symbol();
export const isNone = (value) => value === NONE;
export function assertProvided(value) { if (value === NONE) throw new Error(); }
export function fail() { throw new Error(); }`,
  'main.tsx': `import invariant from 'tiny-invariant';
import { assertProvided, fail, isNone, NONE } from './guards';
${PRELUDE}class Nothing { isNothing = true; }
const NOTHING = new Nothing(), X = createContext(NONE), Y = createContext(NOTHING), Z = createContext('none');
const Use1 = () => { const value = useContext(X); if (value !== NONE) return value; throw new Error(); }; // unknown
const Use2 = () => { const value = useContext(X); if (window.document && value === NONE) throw new Error(); }; // unknown
const Use3 = () => { if (useContext(X) === NONE) { if (window.document) throw new Error(); } }; // unknown
const Use4 = () => { const value = useContext(X); return value === NONE ? fail() : null; }; // unknown
const Use5 = () => { if (isNone(useContext(X))) throw new Error(); }; // unknown
const Use6 = () => assertProvided(useContext(X)); // missing
const Use7 = () => invariant(useContext(X) !== NONE); // unknown
const Use8 = () => { switch (useContext(X)) { case NONE: throw new Error(); } }; // unknown
const Use9 = () => { if (useContext(Y) === NOTHING) throw new Error(); }; // unknown
const Use10 = () => { if (useContext(Y) instanceof Nothing) throw new Error(); }; // unknown
const Use11 = () => { if ('isNothing' in useContext(Y)) throw new Error(); }; // unknown
const Use12 = () => { if (useContext(Y).isNothing) throw new Error(); }; // unknown
const Use13 = () => { const value = useContext(Z); if (value !== 'none') return value; throw new Error(); }; // unknown
const Use14 = () => invariant(useContext(Z) !== 'none'); // unknown
show(${users(14)});`,
});

fixture(
  'a default that leads to no throw is still provided',
  `import invariant from 'tiny-invariant';
const LIGHT = { name: 'light', error: null }, Theme = createContext(LIGHT), Mode = createContext('a'), Store = createContext(new Set());
const Use1 = () => (useContext(Theme) === LIGHT ? 'plain' : 'themed'); // provided, by default
const Use2 = () => { if (useContext(Theme) !== LIGHT) throw new Error('It must not be nested'); }; // provided, by default
const Use3 = () => { const { name } = useContext(Theme); if (window.name) throw new Error(name); }; // provided, by default
const Use4 = () => { const { error } = useContext(Theme); if (window.document && error) throw error; }; // provided, by default
const Use5 = () => { switch (useContext(Mode)) { case 'a': return 1; case 'b': return 2; default: throw new Error(); } }; // provided, by default
const Use6 = () => { const mode = useContext(Mode); if (mode === 'b') return 2; if (mode === 'a') return 1; throw new Error(); }; // provided, by default
const Use7 = () => { const store = useContext(Store); if (!store || store === null) throw new Error(); }; // provided, by default
const Use8 = () => invariant(useContext(Mode) !== 'b'); // provided, by default
show(${users(8)});`,
);

fixture(
  'a sentinel under its provider is provided',
  `
const NONE = Symbol(), X = createContext(NONE);
const Use1 = () => { if (useContext(X) === NONE) throw new Error(); }; // provided
show(<X value={1}><Use1 /></X>);`,
);
