/** TanStack Router's route trees, written or generated, and TanStack Table's columns. */
import { call } from '../interpreter/calls.ts';
import { renderWithin } from '../interpreter/elements.ts';
import { spreadInto } from '../interpreter/members.ts';
import { locationOf, lose, render, under } from '../values/effects.ts';
import type { Builtin, Fields, Run, Value } from '../values/types.ts';
import {
  builtin,
  component,
  element,
  fieldOf,
  forEachOption,
  isNullish,
  list,
  namesIn,
  OPAQUE,
  object,
  openObject,
  optionsOf,
  partsOf,
  textOf,
  UNDEFINED,
} from '../values/values.ts';
import { lazyComponent } from './react.ts';
import { elementOf, Outlet, renderRoute } from './routes.ts';

const optionsOfRoute = new WeakMap<Value, Fields>();

function routesIn(children: Value, run: Run): Value {
  if (children.kind === 'choice')
    return { ...children, options: optionsOf(children).map((option) => routesIn(option, run)) };
  return children.kind === 'builtin'
    ? element(children, object(), run)
    : list(partsOf(children).map((child) => routesIn(child, run)));
}

/** The wrapper that an option such as `Wrap` gives. Only one that is written out counts. */
const wrapperIn = (options: Value, name: string): Value | undefined =>
  namesIn(options).includes(name) ? fieldOf(options, name) : undefined;

/** `children` inside `wrapper`, if there is one. */
const wrappedIn = (wrapper: Value, children: Value, run: Run): Value =>
  forEachOption(wrapper, (one) => (isNullish(one) ? children : element(one, object({ children }), run)));

/** A route is a component here. Its methods change it and return it, as the real ones do. */
function routeOf(first: Value, isRoot: boolean, made: Run): Value {
  const options = object();
  const lazyParts: Value[] = [];
  let children = UNDEFINED;
  const route: Builtin = component((_, run) => {
    for (const load of lazyParts)
      spreadInto(options, optionsOfRoute.get(call(load, [], run)) ?? lose([load], run), run);
    lose(
      [...options.fields]
        .filter(([name]) => !/^(\w+C|c)omponent$|^getParentRoute$/.test(name))
        .map(([, value]) => value),
      made,
    );
    const shown = (name: string): Value => elementOf(fieldOf(options, name), made);
    const content = component((_, inside) => {
      render(list([shown('errorComponent'), shown('pendingComponent')]), inside);
      // For a wrong address it is shown at the outlet. After `notFound()` it takes the place of the component.
      const reason = `the route at ${locationOf(made)} may never throw notFound()`;
      if (!isRoot) render(shown('notFoundComponent'), under(inside, { kind: 'doubt', reason }));
      render(
        list([routesIn(children, made), shown('notFoundComponent')]),
        renderRoute(shown('component'), inside),
      );
    });
    const shell = wrapperIn(options, 'shellComponent') ?? UNDEFINED;
    render(wrappedIn(shell, element(content, object(), made), made), run);
  });
  const method = (change: (argument: Value, run: Run) => unknown): Value =>
    builtin(([argument = UNDEFINED], run) => {
      change(argument, run);
      return route;
    });
  const addChildren = method((given) => (children = given));
  route.fields = new Map([
    ['addChildren', addChildren],
    ['_addFileChildren', addChildren],
    ['_addFileTypes', method(() => {})],
    ['update', method((given, run) => spreadInto(options, given, run))],
    ['lazy', method((load) => lazyParts.push(load))],
  ]);
  route.whenLost = (run) => lose([element(route, object(), made)], run);
  spreadInto(options, first, made);
  optionsOfRoute.set(route, options);
  return route;
}

const createRoute = builtin(([options = UNDEFINED], run) => routeOf(options, false, run));
const createRootRoute = builtin(([options = UNDEFINED], run) => routeOf(options, true, run));
const givesCreateRoute = builtin(() => createRoute);

/** The router's options that wrap all routes, innermost first. A prop of `RouterProvider` takes an option's place. */
const WRAPPERS = ['InnerWrap', 'Wrap'];

export const tanstackRouter: Record<string, Value> = {
  createRoute,
  createRootRoute,
  createRootRouteWithContext: builtin(() => createRootRoute),
  createFileRoute: givesCreateRoute,
  createLazyFileRoute: givesCreateRoute,
  createLazyRoute: givesCreateRoute,
  lazyRouteComponent: builtin(([load = OPAQUE, name]) => lazyComponent(load, textOf(name))),
  createRouter: builtin(([options = OPAQUE], run) => {
    const others = object();
    spreadInto(others, options, run);
    for (const name of ['routeTree', ...WRAPPERS]) others.fields.delete(name);
    lose([others], run);
    const wrappers = Object.fromEntries(
      WRAPPERS.map((name) => [name, wrapperIn(options, name) ?? UNDEFINED]),
    );
    return openObject({ ...wrappers, content: element(fieldOf(options, 'routeTree'), object(), run) });
  }),
  RouterProvider: component((props, run) => {
    for (const [name, value] of props.fields) if (!['router', ...WRAPPERS].includes(name)) lose([value], run);
    const router = fieldOf(props, 'router');
    let content = fieldOf(router, 'content');
    for (const name of WRAPPERS)
      content = wrappedIn(wrapperIn(props, name) ?? wrapperIn(router, name) ?? UNDEFINED, content, run);
    render(content, run);
  }),
  Outlet,
};

const column = builtin((args) => list(args));

export const tanstackTable: Record<string, Value> = {
  createColumnHelper: builtin(() => object({ accessor: column, display: column, group: column })),
  // Cells are rendered by whoever has the table, so at or below the component that makes it.
  useReactTable: builtin(([options = OPAQUE], run) => {
    run.app.assumed.add('@tanstack/react-table');
    const reason = `the cells of the table at ${locationOf(run)} may be rendered further down`;
    renderWithin(options, under(run, { kind: 'doubt', reason }));
    return OPAQUE;
  }),
};
