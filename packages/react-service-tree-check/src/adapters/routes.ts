/** What routers have in common: a route's children are rendered at the outlets of its element. */

import { entryOf } from '../graph/ids.ts';
import { type Place, placeUnder } from '../graph/places.ts';
import { lose, render, under } from '../values/effects.ts';
import type { App, Builtin, Run, Value } from '../values/types.ts';
import {
  component,
  element,
  forEachOption,
  isNullish,
  object,
  openObject,
  UNDEFINED,
} from '../values/values.ts';

const outlets = new WeakMap<App, Place>();
const outletOf = ({ app }: Run): Place =>
  entryOf(outlets, app, () => placeUnder(undefined, { kind: 'outlet' }));

export const Outlet: Builtin = component((props, run) => {
  lose([props], run);
  outletOf(run).parents.push(run.place);
});
Outlet.whenLost = (run) => lose([element(Outlet, object(), run)], run);

/** An element of `type`, or nothing if there is no such component. */
export const elementOf = (type: Value, run: Run): Value =>
  forEachOption(type, (option) => (isNullish(option) ? UNDEFINED : element(option, openObject(), run)));

/** Renders a route, and gives the point where its children go. A route with no content shows them directly. */
export function renderRoute(content: Value, run: Run): Run {
  const route = under(run, { kind: 'route' });
  render(
    forEachOption(content, (option) => (isNullish(option) ? element(Outlet, object(), run) : option)),
    route,
  );
  return under(run, { kind: 'passage', slot: outletOf(run), owner: route.place });
}
