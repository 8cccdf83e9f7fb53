/** Reading, writing and spreading the fields of values. */
import { lose, render } from '../values/effects.ts';
import type { Fields, Run, Value } from '../values/types.ts';
import {
  builtin,
  component,
  either,
  fieldOf,
  forEachOption,
  hasHiddenFields,
  isNullish,
  itemAt,
  itemsOf,
  list,
  namesIn,
  OPAQUE,
  optionsOf,
  partsOf,
  thirdParty,
  UNDEFINED,
} from '../values/values.ts';
import { givenBy, need, partOf } from './absence.ts';
import { arrayMethod, isOwnedBy } from './arrays.ts';
import { call } from './calls.ts';
import { readContext, readFrom } from './reads.ts';
import { isFromContext, recognising } from './sentinels.ts';

function contextMember(context: Value & { kind: 'context' }, name: string): Value {
  if (name === 'Provider') return context;
  if (name !== 'Consumer') return OPAQUE;
  return component((props, run) =>
    render(call(fieldOf(props, 'children'), [readContext(context, run)], run), run),
  );
}

function locatorMember(locator: Value & { kind: 'locator' }, name: string): Value {
  if (!/^(get|getAsync|has)$/.test(name)) return builtin((args, run) => lose(args, run));
  return builtin(([query = OPAQUE, ...options], run) => {
    lose(options, run);
    if (name === 'has')
      return {
        kind: 'opaque',
        tests: optionsOf(query).map((one) => ({
          place: locator.place,
          query: one.kind === 'query' ? one.query : undefined,
        })),
      };
    return readFrom(locator.place, query, run);
  });
}

function functionMember(fn: Value, name: string): Value | undefined {
  if (name === 'call') return builtin(([, ...args], run) => call(fn, args, run));
  if (name === 'apply') return builtin(([, args = UNDEFINED], run) => call(fn, itemsOf(args), run));
  if (name === 'bind') return builtin((args, run) => (args.length > 1 ? lose([fn, ...args], run) : fn));
  return undefined;
}

/** A promise is taken for the value that it gives. */
function promiseMember(value: Value, name: string): Value | undefined {
  if (name !== 'then' && name !== 'catch' && name !== 'finally') return undefined;
  return builtin(([callback = UNDEFINED, onError = UNDEFINED], run) => {
    if (name === 'then')
      return either([
        call(callback, [value], run),
        ...(isNullish(onError) ? [] : [call(onError, [OPAQUE], run)]),
      ]);
    const result = call(callback, [OPAQUE], run);
    return name === 'catch' ? either([value, result]) : value;
  });
}

function namedMember(value: Value, name: string, run: Run): Value {
  const promised = promiseMember(value, name);
  if (promised) return promised;
  switch (value.kind) {
    case 'literal':
      return isNullish(value) ? either([]) : OPAQUE;
    case 'opaque':
      if (value.absent?.value.kind === 'object' && !arrayMethod(value, name))
        return givenBy(partOf(value.absent.read, name), namedMember(value.absent.value, name, run));
      // Of a default that the check cannot look into, such as `new Nothing()`, a field may mark it as a sentinel.
      // The fields of that field are taken for ordinary state.
      if (
        isFromContext(value) &&
        value.absent.value.kind === 'opaque' &&
        !value.tests &&
        !arrayMethod(value, name)
      )
        return recognising(value, OPAQUE);
      // What a wrapper stands for may have this field too.
      return arrayMethod(value, name) ?? (value.behind ? lose([value], run) : thirdParty(value.from));
    case 'list':
      if (name === 'length') return OPAQUE;
      return /^\d+$/.test(name) ? itemAt(value.items, Number(name)) : (arrayMethod(value, name) ?? OPAQUE);
    case 'slot':
      if (/^\d+$/.test(name)) return either([value, UNDEFINED]);
      return arrayMethod(value, name) ?? (/^(length|key|type)$/.test(name) ? OPAQUE : lose([value], run));
    case 'element':
      return name === 'props' ? value.props : name === 'type' ? value.type : OPAQUE;
    case 'context':
      return contextMember(value, name);
    case 'locator':
      return locatorMember(value, name);
    case 'object': {
      const field = fieldOf(value, name);
      const mayChange =
        value.mayChange ||
        run.app.changedFields.has(name) ||
        (!value.fields.has(name) && name in Object.prototype);
      return mayChange && optionsOf(field).some(({ kind }) => kind === 'literal')
        ? either([field, OPAQUE])
        : field;
    }
    default:
      return (
        ((value.kind === 'function' || value.kind === 'builtin') && functionMember(value, name)) ||
        fieldOf(value, name)
      );
  }
}

/** `value[name]`. Without a name, any of its fields. */
export function member(value: Value, name: string | undefined, run: Run): Value {
  need(value, run);
  return forEachOption(value, (option) => {
    if (name !== undefined) return namedMember(option, name, run);
    if (option.kind === 'slot') return either([option, UNDEFINED]);
    if (option.kind === 'opaque') return lose([option], run);
    const isClosed = option.kind === 'list' || !hasHiddenFields(option);
    return either([...partsOf(option), isClosed ? UNDEFINED : OPAQUE]);
  });
}

export function setMember(target: Value, name: string | undefined, value: Value, run: Run): void {
  need(target, run);
  for (const option of optionsOf(target)) {
    const fields =
      option.kind === 'object' || option.kind === 'function' || option.kind === 'builtin'
        ? option.fields
        : undefined;
    const madeIn = 'madeIn' in option ? option.madeIn : undefined;
    const earlier = name === undefined ? undefined : fields?.get(name);
    if (earlier === value) continue;
    if (!fields || name === undefined || !(isOwnedBy(madeIn, run) || run.call.depth === 0))
      lose([value], run);
    if (option.kind === 'list') option.items = itemsOf(either([list([value]), option]));
    else if (name === undefined && option.kind === 'object') option.isOpen = true;
    else if (name !== undefined) {
      const isCertain =
        option === target && (madeIn?.place === run.place || (!earlier && run.call.depth === 0));
      fields?.set(name, isCertain ? value : either([earlier ?? UNDEFINED, value]));
    }
  }
}

/** `{ ...target, ...source }`, in place. */
export function spreadInto(target: Fields, source: Value, run: Run): void {
  const options = optionsOf(source);
  lose(
    options.filter(({ kind }) => kind !== 'object' && kind !== 'module'),
    run,
  );
  const isOpen = hasHiddenFields(source);
  for (const name of new Set([...namesIn(source), ...(isOpen ? target.fields.keys() : [])])) {
    const earlier = fieldOf(target, name);
    const from = (option: Value): Value => {
      if (option.kind === 'module' || ('fields' in option && option.fields?.has(name)))
        return fieldOf(option, name);
      return hasHiddenFields(option) ? either([earlier, OPAQUE]) : earlier;
    };
    target.fields.set(name, forEachOption(source, from));
  }
  target.isOpen ||= isOpen;
}
