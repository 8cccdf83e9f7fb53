/** Builds the render graph from what is rendered, and from what is lost and so may be rendered anywhere. */
import { entryOf } from '../graph/ids.ts';
import { type Place, placeUnder } from '../graph/places.ts';
import type { Frame } from '../graph/services.ts';
import { locationOf, lose, lostPlace, render, under } from '../values/effects.ts';
import type { App, Element, Fields, Opaque, Run, Value } from '../values/types.ts';
import { ANY_ARGUMENTS, element, isData, object, openObject, partsOf } from '../values/values.ts';
import { call, renderedWrappers } from './calls.ts';
import { isHandler, renderClosure } from './copies.ts';
import { spreadInto } from './members.ts';

/** Renders every element and component in `value` where `run` stands, and whatever its functions return. */
export function renderWithin(value: Value, run: Run, seen = new Set<Value>()): void {
  if (seen.has(value)) return;
  seen.add(value);
  const inside = value.kind === 'choice' ? under(run, { kind: 'condition', tests: value.tests }) : run;
  if (value.kind === 'function') render(call(value, ANY_ARGUMENTS, run), run);
  else if (value.kind === 'builtin') render(element(value, openObject(), run), run);
  else if (!/^(list|object|choice|module)$/.test(value.kind)) render(value, run);
  else for (const part of partsOf(value)) renderWithin(part, inside, seen);
}

function renderChildrenOnly(props: Fields, run: Run): void {
  for (const [name, value] of props.fields) {
    if (name === 'children') render(value, run);
    else lose([value], run);
  }
}

/** The one assumption of the check: a package's component renders what it is given in place. */
function renderThirdParty(from: string, props: Fields, run: Run): void {
  const reason = `a component of ${from} (${locationOf(run)}) may render it inside something else`;
  for (const [name, value] of props.fields) {
    if (isData(value)) continue;
    if (isHandler(name)) lose([value], run);
    else {
      run.app.assumed.add(from);
      const isInPlace = value.kind === 'element' || /^(children|render|fallback)/.test(name);
      renderWithin(value, isInPlace ? run : under(run, { kind: 'doubt', reason }));
    }
  }
}

/** Inside a component that the check cannot see, any provider may stand. */
function insideUnseen(run: Run): Run {
  const at = locationOf(run);
  const frame: Frame = { at, listed: new Map(), certain: new Set(), inherit: undefined, isReadable: false };
  const reason = `the check cannot tell which component is rendered at ${at}`;
  return under(under(run, { kind: 'services', frame: () => frame }), { kind: 'doubt', reason });
}

function renderOpaque({ from, behind }: Opaque, props: Fields, run: Run): void {
  if (behind) {
    if (from) run.app.assumed.add(from);
    renderedWrappers.add(behind);
    for (const wrapped of behind)
      render(element(wrapped, { ...props, isOpen: true }, run), from ? run : insideUnseen(run));
  } else if (from) renderThirdParty(from, props, run);
  else renderChildrenOnly(props, insideUnseen(run));
}

function renderElement({ type, props, madeIn, loaderData }: Element, place: Place): void {
  // React calls a component, so the calls that made its element are over.
  const run = {
    ...madeIn,
    place,
    undo: undefined,
    call: { ...madeIn.call, depth: 1, loaderData, tests: [] },
  };
  if (type.kind === 'choice') {
    const arm = under(run, { kind: 'condition', tests: type.tests });
    for (const option of type.options)
      renderElement({ kind: 'element', type: option, props, madeIn, loaderData }, arm.place);
  } else if (type.kind === 'function') {
    const given = object();
    for (const source of [type.fields.get('defaultProps') ?? given, props]) spreadInto(given, source, run);
    renderClosure(type, given, run);
  } else if (type.kind === 'builtin' && type.render) type.render(props, run);
  else if (type.kind === 'context') renderChildrenOnly(props, under(run, { kind: 'context', key: type.key }));
  else if (type.kind === 'literal' && typeof type.value === 'string') renderChildrenOnly(props, run);
  else if (type.kind !== 'literal')
    renderOpaque(type.kind === 'opaque' ? type : lose([type], run), props, run);
}

/** The place of a value that is rendered. It is made once, however many places render the value. */
function placeFor(value: Value, run: Run): Place {
  if (value.kind === 'slot') return value.place;
  const place = placeUnder(undefined);
  const inside = { ...run, place };
  if (value.kind === 'element') renderElement(value, place);
  else if (value.kind === 'list') for (const item of value.items) render(item, inside);
  else if (value.kind === 'opaque') for (const result of value.behind ?? []) render(result, inside);
  else if (value.kind !== 'choice') lose([value], run);
  else
    for (const option of value.options)
      render(option, under(inside, { kind: 'condition', tests: value.tests }));
  return place;
}

function followLost(value: Value, from: Run): void {
  const anywhere = (): Run => ({
    ...from,
    place: lostPlace(
      `It may be rendered or called anywhere: the check cannot follow it past ${locationOf(from)}`,
    ),
    undo: undefined,
    call: { body: from.call.body, depth: 1, allowance: from.call.allowance, returns: [], tests: [] },
  });
  if (value.kind === 'element' || value.kind === 'slot') render(value, anywhere());
  else if (value.kind === 'function') lose([call(value, ANY_ARGUMENTS, anywhere()), ...partsOf(value)], from);
  else if (value.kind === 'context') value.key.isForeign = true;
  else if (value.kind === 'builtin') lose(value.holds ? [value.holds] : [], from);
  else lose(value.kind === 'opaque' ? (value.behind ?? []) : partsOf(value), from);
}

export function runTasks(app: App): void {
  const places = new Map<Value, Place>();
  const lost = new Set<Value>();
  while (app.tasks.length || app.lastly.length) {
    for (const { kind, value, run } of app.tasks) {
      if (kind === 'render') entryOf(places, value, () => placeFor(value, run)).parents.push(run.place);
      else if (!lost.has(value)) {
        lost.add(value);
        followLost(value, run);
      }
    }
    app.tasks.length = 0;
    for (const finish of app.lastly.splice(0)) finish();
  }
}
