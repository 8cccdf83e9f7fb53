/** Every object has one owner: the first instance to give it. It is disposed once, after its last holder. */
import { DEV, warn } from '../errors/dev.js';
import { type Instance, labelOf, type Owner } from './instance.js';

type Disposer = () => unknown;

/** Where the engine lacks these symbols, compilers use registered ones in their place. */
const ASYNC_DISPOSE = /* @__PURE__ */ Symbol.for('Symbol.asyncDispose');
const DISPOSE = /* @__PURE__ */ Symbol.for('Symbol.dispose');
const UNKNOWN = /* @__PURE__ */ Symbol();

export const asyncDisposeSymbol = (): symbol => Symbol.asyncDispose ?? ASYNC_DISPOSE;

/** Reads descriptors, so that a proxy's `get` trap cannot make a method up. */
function declared(value: unknown, name: PropertyKey): unknown {
  for (let object = Object(value); object; object = Object.getPrototypeOf(object)) {
    const descriptor = Object.getOwnPropertyDescriptor(object, name);
    if (descriptor) return descriptor.value ?? descriptor.get;
  }
  return undefined;
}

/** The name of the object's dispose method. */
function methodOf(object: Record<symbol, unknown>): symbol | undefined {
  try {
    // Most objects have none, and these four reads are much quicker than the loop's one.
    const asyncMethod = object[Symbol.asyncDispose ?? ASYNC_DISPOSE] || object[ASYNC_DISPOSE];
    const method = object[Symbol.dispose ?? DISPOSE] || object[DISPOSE];
    if (!asyncMethod && !method) return undefined;
    for (const symbol of [Symbol.asyncDispose, ASYNC_DISPOSE, Symbol.dispose, DISPOSE]) {
      if (!symbol || typeof object[symbol] !== 'function') continue;
      // A remote proxy answers to any name at all.
      if (object[UNKNOWN] === undefined || declared(object, symbol)) return symbol;
    }
  } catch {
    // A proxy that refuses symbols has none.
  }
  return undefined;
}

/** A service that gives a scope around it would wait for its own disposal. */
function livesIn(instance: Instance, scope: unknown): boolean {
  let owner: Owner | undefined = instance.owner;
  while (owner && owner.handle !== scope) owner = owner.parent;
  return !!owner;
}

const warned = /* @__PURE__ */ new WeakSet<object>();

/** Development only. For a service with a method named `dispose`, which is not called: a disposer that says so. */
function warnerOf(
  { binding: { kind, key }, value }: Instance,
  args: readonly unknown[],
): Disposer | undefined {
  const method = declared(value, 'dispose');
  const isBuilt = kind === 'class' || kind === 'factory' || kind === 'async' || kind === 'decorator';
  const isInnerMethod = kind === 'decorator' && method === declared(args[0], 'dispose');
  if (!isBuilt || typeof method !== 'function' || isInnerMethod || warned.has(key)) return undefined;
  return () => {
    if (warned.has(key)) return;
    warned.add(key);
    warn(
      `${key.label} has been closed, and its method dispose() was not called: the library calls only Symbol.dispose and Symbol.asyncDispose by itself. ` +
        'Give its binding { dispose: (service) => service.dispose() }, or { dispose: false } if something else disposes it.',
    );
  };
}

/** A provided value has no disposer here, so that no factory that returns it takes it over. */
const owned = /* @__PURE__ */ new WeakMap<object, { holders: number; dispose: Disposer | undefined }>();

/** What an instance that has just been given its value must call when it closes. */
export function claim(instance: Instance, args: readonly unknown[]): Disposer | undefined {
  const { kind, options } = instance.binding;
  if (options.dispose === false) return undefined;
  const object = instance.value as Record<symbol, Disposer>;
  let dispose = options.dispose?.bind(undefined, object);
  const isObject = (typeof object === 'object' && object !== null) || typeof object === 'function';
  // The option of a binding that hands a dependency on cleans up after that binding alone.
  if (!isObject || args.includes(object)) return dispose;

  const method = dispose ? undefined : methodOf(object);
  if (method && kind === 'decorator') {
    const isOwnMethod = declared(object, method) && declared(object, method) !== declared(args[0], method);
    if (!isOwnMethod) return undefined;
  }
  if (method) dispose = () => object[method]?.();
  if (
    DEV &&
    process.env.NODE_ENV !== 'production' &&
    !dispose &&
    kind !== 'value' &&
    declared(object, 'undefined')
  ) {
    warn(
      `${labelOf(instance)} has a method named "undefined": this engine lacks Symbol.dispose, so it is not disposed. ` +
        "Name it [Symbol.dispose ?? Symbol.for('Symbol.dispose')], load a polyfill first, or use the dispose option.",
    );
  }
  if (DEV && process.env.NODE_ENV !== 'production' && !dispose) return warnerOf(instance, args);
  if (!dispose || livesIn(instance, object)) return undefined;

  const record = owned.get(object) ?? { holders: 0, dispose: kind === 'value' ? undefined : dispose };
  owned.set(object, record);
  if (kind === 'value' || !record.dispose) return method ? undefined : dispose;
  record.holders++;
  return () => {
    if (--record.holders) return undefined;
    owned.delete(object);
    return record.dispose?.();
  };
}
