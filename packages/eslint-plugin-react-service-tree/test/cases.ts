/** Each case is a module. A comment that names a rule stands before every node that the rule must report. */
const imports = `import { constant, createScope, decorate, given, onDemand, parameter, provideAsync, provideClass, provideFactory, provideLatest, provideValue, token, useReload, useService } from 'react-service-tree';
import { memo, useCallback, useMemo, useRef, useState } from 'react';
`;

const marks = {
  unstable: 'no-unstable-binding',
  inputs: 'exhaustive-inputs',
  token: 'no-token-in-component',
  hook: 'no-hook-in-factory',
  async: 'no-async-on-mount',
};

const sources = {
  'inline factories, classes and objects': `function Room({ id }) {
    return [
      provideFactory(Chat, [], /*unstable*/() => open(id)),
      provideAsync(Chat, [], /*unstable*/async function () {}, { eager: true }),
      decorate(Chat, [], /*unstable*/(chat) => chat),
      provideClass(Chat, [], /*unstable*/class {}),
      provideValue(Options, /*unstable*/{ id }),
      provideValue(Options, /*unstable*/[id] as const),
      provideValue(Options, /*unstable*/id ? new Map() : none),
      provideValue(Send, /*unstable*/send.bind(null, id)),
    ];
  }`,
  'a new value behind a variable': `const useChat = (id) => {
    const options = { id };
    function open() {}
    class Local {}
    return [provideValue(Options, /*unstable*/options), provideFactory(Chat, [], /*unstable*/open), provideClass(/*unstable*/Local)];
  };`,
  'every kind of component': `const A = memo(() => provideValue(K, /*unstable*/{}));
    export default function () { return ids.map((id) => provideValue(K, /*unstable*/{ id })); }
    class B extends Component { render() { return provideValue(K, /*unstable*/{}); } }`,
  'new values in inputs and constant': `function Room({ id }) {
    return [provideFactory(Chat, [], open, { inputs: [id, /*unstable*/{ id }] }), provideClass(Chat, [constant(/*unstable*/[id]), constant(id)])];
  }`,
  'stable bindings': `const shared = { retries: 3 };
    const top = provideFactory(Chat, [], () => open());
    const servicesFor = (id) => provideFactory(Chat, [], () => open(id));
    function Room({ id, options, onChange }) {
      const memoized = useMemo(() => ({ id }), [id]);
      const onClick = () => provideValue(Options, { id });
      return [
        useMemo(() => provideFactory(Chat, [], () => open(id)), [id]),
        useState(() => provideValue(Options, { id }))[0],
        provideValue(Options, shared), provideValue(Options, memoized), provideValue(Options, options), provideValue(Id, 'a' + id),
        provideFactory(Chat, [], useCallback(() => open(id), [id])),
        provideFactory(Chat, [], () => open(id), options),
        provideFactory(Chat, [], () => open(id), { ...options }),
        provideClass(Api), provideClass(Api, [Url]), provideClass(Api, [Url], { eager: true }), provideClass(Api, [], FakeApi),
        provideLatest(OnChange, (value) => onChange(id, value)),
      ];
    }`,
  'variables that are made of each other': `function Room() {
    var a = flag ? b : c, b = flag ? a : c, d = e, e = d;
    return [provideValue(K, a), provideValue(K, d)];
  }`,
  'inputs that miss a value': `function Room({ id, user, log }) {
    const connect = () => open(user.name);
    return [
      provideFactory(Chat, [], () => open(id, user), { inputs: /*inputs*/[id] }),
      provideFactory(Chat, [], () => open(user.name), { inputs: /*inputs*/[user.id] }),
      provideFactory(Chat, [], connect, { inputs: /*inputs*/[] }),
      provideValue(Options, { id }, { inputs: /*inputs*/[] }),
      provideFactory(Chat, [], () => open(), { inputs: /*inputs*/[], onMount: () => log() }),
    ];
  }
  const chatFor = (id) => provideFactory(Chat, [], () => open(id), { inputs: /*inputs*/[] });`,
  'callbacks that capture a value, with no inputs': `function Room({ room, socket, id }) {
    const join = (chat) => chat.join(room);
    return [
      provideClass(Chat, [], /*inputs*/{ onMount: (chat) => chat.join(room) }),
      provideClass(Chat, [], Socket, /*inputs*/{ onMount: join }),
      provideValue(Chat, socket, /*inputs*/{ dispose: () => socket.leave(room) }),
      provideAsync(Rates, [], loadRates, /*inputs*/{ equals: (a, b) => a[room] === b[room] }),
      useMemo(() => provideClass(Chat, [], /*inputs*/{ onMount: (chat) => chat.join(room) }), [room]),
      provideFactory(Chat, [], /*unstable*/() => open(), { onMount: join }),
    ];
  }`,
  'callbacks that capture only what is compared': `function Room({ room, socket, options }) {
    const [, setOpen] = useState(false);
    return [
      provideClass(Chat, [constant(room)], { onMount: (chat) => chat.join(room) }),
      provideClass(Chat, [onDemand(given(RoomId, room, Log))], { onMount: (chat) => chat.join(room) }),
      provideValue(Chat, socket, { onMount: () => socket.open(), dispose: () => setOpen(false) }),
      provideClass(Chat, [], { ...options, onMount: (chat) => chat.join(room) }),
      useMemo(() => provideFactory(Chat, [], () => open(room), { onMount: (chat) => chat.join(room) }), [room]),
    ];
  }`,
  'bindings that are made once': `function Room({ id }) {
    const first = useRef(null), second = useRef(null), third = useRef([provideValue(Options, { id })]);
    if (!first.current) first.current = [provideFactory(Chat, [], () => open(id))];
    second.current ??= ids.map((one) => provideValue(Options, { one }));
    if (first.current === null) {
      const list = [provideClass(Chat, [constant({ id })], { onMount: () => join(id) })];
      first.current = list;
    }
    const initial = [provideValue(Options, { id })];
    useState(initial);
    useState(() => provideClass(Chat, [], { onMount: () => join(id) }));
    useEffect(() => { createScope([provideClass(Chat, [], { onMount: () => join(id) })]); }, [id]);
  }
  export default async function Page({ id }) {
    const services = [provideValue(Options, { id })];
    return load(createScope([services, provideFactory(Chat, [], () => open(id))]));
  }`,
  'bindings that only seem to be made once': `function Room({ id }) {
    const latest = useRef(null);
    latest.current = [provideValue(Options, /*unstable*/{ id })];
    const both = [provideValue(Options, /*unstable*/{ id })];
    useRef(both);
    if (latest.current) return provideValue(Options, /*unstable*/{ id });
    return both;
  }`,
  'parameters and ids': `const DocId = parameter('DocId');
  function Tab({ id, team }) {
    const Local = /*token*/parameter('Local');
    useService(given(DocId, id, given(TeamId, \`\${team}\`, Editor)));
    useService(given(DocId, /*unstable*/{ id }, Editor));
    useReload(given(DocId, id, given(TeamId, /*unstable*/[team], Editor)));
    return [
      provideValue(DocId, /*unstable*/{ id }),
      provideFactory(Title, [given(DocId, id, Editor)], (editor) => editor.title + id, { inputs: [] }),
      provideAsync(Rates, [], loadRates, { equals: () => /*hook*/useReload(Rates) }),
    ];
  }`,
  'complete inputs': `const base = '/api';
    const borrow = (key, dep, id) => provideFactory(key, [dep, constant(id)], () => find(key.label, dep, id), { inputs: [] });
    function Room<Kind>(props) {
      const { id, user, tags } = props;
      const [, setOpen] = useState(false);
      const ref = useRef(null);
      const limit = 3;
      const connect = () => open(id, connect);
      type Local = string;
      return [
        provideFactory(Chat, [Api], (api) => { const local = api; return open(local, base, id, limit, ref.current, setOpen); }, { inputs: [id] }),
        provideFactory(Chat, [], () => open(user.name, user?.team.id, props.room), { inputs: [user, props.room] }),
        provideFactory(Chat, [], () => open(user?.id, tags.join()), { inputs: [user!.id, ...tags] }),
        provideFactory(Chat, [], () => connect() as Kind | Local | typeof user, { inputs: [id] }),
      ];
    }`,
  tokens: `const Top = token('Top');
    const makeKeys = () => ({ api: token('Api') });
    function Page() { const Key = /*token*/token('Key'); }
    const useKey = () => useMemo(() => /*token*/token('Key'), []);`,
  'hooks in factories': `function createApi() { return /*hook*/useService(Url); }
    class Store { theme = /*hook*/React.useContext(Theme); constructor() { /*hook*/useState(); } useItems() { return useState(); } }
    provideFactory(Api, [], createApi);
    provideFactory(Api, [], /*hook*/useApi);
    provideAsync(Api, [], async () => keys.map((key) => /*hook*/useService(key)));
    provideClass(Store);
    provideValue(Api, api, { onMount() { /*hook*/useRef(); } });
    token('Api', { default: () => /*hook*/useApi() });`,
  'hooks that a service only hands on': `provideFactory(Hooks, [], () => ({ useUser: () => useState() }));
    provideFactory(Server, [], () => app.use(cors));
    provideValue(UseUser, useUser);
    function Page() { return provideValue(Params, useParams()); }`,
  'an async onMount': `async function start() {}
    provideClass(Chat, [], Socket, { onMount: /*async*/async (chat) => chat.connect() });
    provideClass(Socket, [], { onMount: /*async*/start });
    provideValue(Chat, chat, { async onMount/*async*/() {} });
    provideValue(Chat, chat, { onMount(chat) { void start(); }, dispose: async () => {} });
    other({ onMount: async () => {} });`,
  'stories and tests': `import { fake, TestProvider } from 'react-service-tree/testing';
    import * as testing from 'react-service-tree/testing';
    const shipper = fake({ ship });
    export default { decorators: [
      (Story, { args }) => <TestProvider overrides={[provideValue(Shipper, /*unstable*/fake({ ship })), provideValue(Price, args.price)]}><Story /></TestProvider>,
      (Story, { args }) => {
        const rates = provideFactory(Rates, [], () => ratesOf(args.currency), { inputs: /*inputs*/[] });
        return <testing.TestProvider overrides={[rates, provideValue(User, /*unstable*/{ name: args.name })]}><Story /></testing.TestProvider>;
      },
      (Story, { args }) => <TestProvider overrides={[provideValue(Shipper, shipper), provideLatest(OnSave, args.onSave)]}><Story /></TestProvider>,
    ] };
    test('renders once', () => render(<TestProvider overrides={provideValue(Shipper, fake({ ship }))} />));`,
  'status, reset and the options of loads': `import { reload, reset, useServiceStatus } from 'react-service-tree';
    function Badge({ id, locator, signal }) {
      useServiceStatus(given(DocId, /*unstable*/{ id }, Editor));
      const refresh = () => reload(locator, given(DocId, id, Editor), { join: true });
      const hold = () => locator.getAsync(given(DocId, id, Editor), { signal, keepFor: Infinity });
      return provideFactory(Title, [], () => /*hook*/useServiceStatus(Editor), { inputs: [locator], dispose: () => reset(locator, Editor) });
    }`,
  'aliased imports': `import { provideValue as value, token as key, useService as inject } from 'react-service-tree';
    import * as di from 'react-service-tree/core';
    const factory = di.provideFactory;
    function Page() { return [value(K, /*unstable*/{}), di.provideValue(K, /*unstable*/{}), /*token*/key('K')]; }
    factory(K, [], () => /*hook*/inject(Url));`,
  'the same names from elsewhere': `import { token as lex } from 'a-lexer';
    function Page({ provideValue }) { return [lex('a'), provideValue(K, {})]; }`,
};

/** The cases, each with its reports as `line:column rule`. */
export const cases = Object.entries(sources).map(([name, source]) => {
  const code = imports + source;
  const expected = code
    .split('\n')
    .flatMap((line, index) =>
      [...line.matchAll(/\/\*(\w+)\*\//g)].map(
        (mark) => `${index + 1}:${mark.index + mark[0].length + 1} ${marks[mark[1]]}`,
      ),
    );
  return { name, code, expected: expected.sort() };
});
