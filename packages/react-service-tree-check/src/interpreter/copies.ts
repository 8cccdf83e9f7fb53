/**
 * A function or component is interpreted once for each kind of arguments that it gets. Data is left out of
 * what makes a kind, and elements in props become slots, so most are interpreted just once.
 */
import { idOf } from '../graph/ids.ts';
import { placeUnder } from '../graph/places.ts';
import { lose, render, under } from '../values/effects.ts';
import type { Call, Closure, Copy, Fields, Run, Value } from '../values/types.ts';
import {
  ANY_ARGUMENTS,
  isData,
  isMany,
  many,
  OPAQUE,
  object,
  openObject,
  partsOf,
  truthOf,
} from '../values/values.ts';
import { mayGuard } from './sentinels.ts';

/** Past these, arguments are lost. That ends recursion with ever new arguments, and keeps the work linear. */
const COPIES_PER_USE = 100;
const MAX_EXACT_DEPTH = 40;
const MAX_DEPTH = 80;

const interpreted = new WeakSet<object>();

export const isHandler = (prop: string): boolean => /^(on[A-Z]|ref$|key$)/.test(prop);

/** An argument without the detail that cannot matter, and a text that is equal for equal results. */
function simplify(value: Value): [id: string, value: Value] {
  // Words with spaces between them are text or class names, and pick no branch.
  if (value.kind === 'literal' && typeof value.value === 'string' && value.value.includes(' '))
    return ['?', OPAQUE];
  if (value.kind === 'literal')
    return [`${typeof value.value} ${JSON.stringify(String(value.value))}`, value];
  // An empty list may yet be filled with bindings or elements.
  const isKept =
    !isData(value) ||
    (value.kind === 'opaque' && value.from) ||
    (value.kind === 'list' && !value.items.length);
  if (isKept) return [`#${idOf(value)}`, value];
  if (isMany(value)) return ['...', many(OPAQUE)];
  if (value.kind !== 'object' || value.mayChange) return ['?', OPAQUE];
  const fields = [...value.fields].map(
    ([name, field]) => [name, simplify(field.kind === 'literal' ? field : OPAQUE)] as const,
  );
  const id = `{${fields.map(([name, [id]]) => `${name}:${id}`)} ${value.isOpen}}`;
  return [id, object(Object.fromEntries(fields.map(([name, [, field]]) => [name, field])), value.isOpen)];
}

/** Whether it holds elements and nothing else but text, so that a component can only render it or pass it on. */
function isContent(value: Value): boolean {
  const parts = new Set([value]);
  for (const part of parts)
    if (part.kind === 'list' || part.kind === 'choice') for (const inner of partsOf(part)) parts.add(inner);
  const kinds = new Set([...parts].map(({ kind }) => kind));
  return (
    (kinds.has('element') || kinds.has('slot')) &&
    [...kinds].every((kind) => /^(element|slot|list|choice|literal|opaque)$/.test(kind))
  );
}

const mayCopy = (fn: Closure, id: string, { call }: Run): boolean =>
  fn.copies.has(id) ||
  !interpreted.has(fn.node) ||
  (call.depth < MAX_EXACT_DEPTH && (call.allowance?.copies ?? 1) > 0);

/** The copy of `fn` with this id, placed under `run`. `argumentsFor` is only asked if it is new. */
function copyOf(fn: Closure, id: string, run: Run, argumentsFor: (copy: Copy) => Value[]): Copy {
  let copy = fn.copies.get(id);
  if (!copy) {
    const behind: Value[] = [];
    const name = /^(use)?[A-Z]/.test(fn.name ?? '') ? fn.name : undefined;
    copy = {
      place: placeUnder(undefined, { kind: 'function', name }),
      result: { kind: 'opaque', behind },
      slots: new Map(),
    };
    fn.copies.set(id, copy);
    const allowance = interpreted.has(fn.node)
      ? (run.call.allowance ?? { copies: COPIES_PER_USE })
      : undefined;
    if (allowance) allowance.copies--;
    interpreted.add(fn.node);
    const { depth, loaderData } = run.call;
    const outer = fn.madeIn.call.depth > 0 ? fn.madeIn : undefined;
    const call: Call = {
      body: fn.node,
      depth: depth + 1,
      allowance,
      loaderData,
      outer,
      returns: [],
      tests: [],
    };
    const { keysMade } = run.app;
    copy.result = fn.invoke(argumentsFor(copy), copy.place, call);
    behind.push(copy.result);
    // Each call of a function that makes a token or a context makes another one.
    if (run.app.keysMade > keysMade && id.startsWith('call ')) fn.copies.delete(id);
  }
  copy.place.parents.push(run.place);
  return copy;
}

const routeId = ({ call }: Run): string => (call.loaderData ? `route ${idOf(call.loaderData)}` : '');

export function callClosure(fn: Closure, args: Value[], run: Run): Value {
  const isPlain = fn.madeIn.call.depth === 0 && !run.app.sourcesWithReact.has(fn.madeIn.source);
  if (isPlain && args.every((arg) => isData(arg) && !mayGuard(fn, arg))) return OPAQUE;
  if (run.call.depth > MAX_DEPTH) return lose([fn, ...args], run);
  const simple = args.map((arg): [string, Value] =>
    mayGuard(fn, arg) ? [`#${idOf(arg)}`, arg] : simplify(arg),
  );
  const id = `call ${routeId(run)} ${simple.map(([id]) => id)}`;
  if (mayCopy(fn, id, run)) return copyOf(fn, id, run, () => simple.map(([, value]) => value)).result;
  lose(args, run);
  return copyOf(fn, 'call', run, () => ANY_ARGUMENTS).result;
}

export function renderClosure(fn: Closure, props: Fields, run: Run): void {
  const contents = new Map([...props.fields].filter(([, value]) => isContent(value)));
  const others = [...props.fields].filter(([name]) => !contents.has(name));
  const simple = others.map(([name, value]) => [name, simplify(isHandler(name) ? OPAQUE : value)] as const);
  const slotIds = [...contents].map(([name, value]) => `${name} ${truthOf(value)}`);
  const exactId = `render ${routeId(run)} ${props.isOpen} ${slotIds} ${simple.map(([name, [id]]) => `${name}=${id}`)}`;
  const isExact = mayCopy(fn, exactId, run);
  for (const [name, value] of others) if (!isExact || isHandler(name)) lose([value], run);

  let isNew = false;
  const copy = copyOf(fn, isExact ? exactId : `render ${slotIds}`, run, ({ place, slots }) => {
    isNew = true;
    for (const [name, value] of contents) {
      slots.set(name, {
        kind: 'slot',
        place: placeUnder(undefined, { kind: 'slot', owner: place }),
        isTruthy: !!truthOf(value),
      });
    }
    const given = Object.fromEntries([
      ...(isExact ? simple.map(([name, [, value]]) => [name, value]) : []),
      ...slots,
    ]);
    return [isExact ? object(given, props.isOpen) : openObject(given), OPAQUE];
  });
  if (isNew) render(copy.result, { ...run, place: copy.place });
  for (const [name, slot] of copy.slots) {
    render(contents.get(name) as Value, under(run, { kind: 'passage', slot: slot.place, owner: copy.place }));
  }
}
