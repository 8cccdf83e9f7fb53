/** What the interpreter knows of a value, and of the point in the program where it stands. */
import type { Node } from 'oxc-parser';
import type { Place, Read } from '../graph/places.ts';
import type { Binding, Key, Query } from '../graph/services.ts';
import type { Source } from '../project/sources.ts';

export type Value =
  | { kind: 'literal'; value: unknown }
  | Opaque
  | Choice
  | List
  | Fields
  | Closure
  | Builtin
  | Element
  | Slot
  | { kind: 'module'; names(): string[]; get(name: string): Value }
  | { kind: 'query'; query: Query }
  | { kind: 'binding'; binding: Binding }
  | { kind: 'context'; key: Key; fallback: Value }
  /** A scope or a locator: it looks up from `place`. */
  | { kind: 'locator'; place: Place };

/** A value that is only known at run time. */
export interface Opaque {
  kind: 'opaque';
  /** The package that it comes from. */
  from?: string | undefined;
  /** Its name there, if it is the export itself. */
  exported?: string | undefined;
  /** The reads whose success it tells. */
  tests?: readonly Read[] | undefined;
  /** For what a context gives, and what is worked out from that: its value if there is no provider. */
  absent?: { read: Read; value: Value } | undefined;
  /** It is the result of one call of `Symbol`, and so equal to itself. */
  isSymbol?: boolean;
  /** What it wraps or will turn out to be: the component in a third party's HOC, or a recursive call's result. */
  behind?: Value[] | undefined;
  /** For what comes out of a `Map`: all that it can be, once the whole app has been interpreted. */
  turnsOutToBe?: () => Value[];
}

/** One of several values. With `many`, it is an item that stands for any number of items in its list. */
export interface Choice {
  kind: 'choice';
  options: readonly Value[];
  tests: readonly Read[];
  many?: boolean;
  /** Its truth if the context that it tests has no provider. */
  truthIfAbsent?: boolean;
}

export interface List {
  kind: 'list';
  items: Value[];
  madeIn?: Run | undefined;
}

export interface Fields {
  kind: 'object';
  fields: Map<string, Value>;
  /** It may have other fields too. */
  isOpen: boolean;
  /** Some code sets its fields by names that are only known at run time. */
  mayChange?: boolean;
  madeIn?: Run | undefined;
}

/** A function or class of the app. */
export interface Closure {
  kind: 'function';
  node: Node;
  name: string | undefined;
  fields: Map<string, Value>;
  madeIn: Run;
  copies: Map<string, Copy>;
  invoke(args: Value[], place: Place, call: Call): Value;
}

/** A closure as interpreted for one kind of arguments. */
export interface Copy {
  place: Place;
  /** While the copy is still being interpreted, this stands for the result to come. */
  result: Value;
  slots: Map<string, Slot>;
}

/** A function or component whose meaning the check knows. */
export interface Builtin {
  kind: 'builtin';
  call?(args: Value[], run: Run): Value;
  render?(props: Fields, run: Run): void;
  fields?: Map<string, Value>;
  /** What follows from handing it to unknown code. */
  whenLost?(run: Run): void;
  /** A call of it is a read, and is reported even if it never runs. This is the argument that has the key. */
  readsArgument?: number;
}

export interface Element {
  kind: 'element';
  type: Value;
  props: Fields;
  madeIn: Run;
  /** For a route's own element: what its loader gives. */
  loaderData?: Value | undefined;
}

/** Whatever elements a component is given in one prop. */
export interface Slot {
  kind: 'slot';
  place: Place;
  isTruthy: boolean;
}

export interface Variable {
  get(): Value;
  set?(value: Value, run: Run): void;
}

export interface Scope {
  variables: Map<string, Variable>;
  parent?: Scope;
  /** It is a function's or a module's, and not a block's. */
  isFunction?: boolean;
}

/** One run of a function's body, or of a module's. */
export interface Call {
  body: Node;
  /** How many calls it is inside of. A module's is 0. */
  depth: number;
  /** How many more copies of functions and components it and its callees may make. */
  allowance?: { copies: number } | undefined;
  loaderData?: Value | undefined;
  /** For an inner function: the point where it was made. */
  outer?: Run | undefined;
  returns: Value[];
  /** The reads that its conditions have tested so far. */
  tests: Read[];
}

/** A point in the program, as it is being interpreted. */
export interface Run {
  app: App;
  source: Source;
  node: Node;
  scope: Scope;
  call: Call;
  place: Place;
  /** For each context with a default that this function has tested: the read whose default may lead here. */
  defaults?: ReadonlyMap<Key | undefined, Read | 'ruled out'> | undefined;
  /** Inside a branch: the earlier values of the variables that it has set. */
  undo: Map<{ value: Value }, Value> | undefined;
}

/** Rendering and losing are put off, so that a deep app makes no deep stack. */
export type Task = { kind: 'render' | 'lose'; value: Value; run: Run };

export interface App {
  evaluate(node: Node, run: Run): Value;
  importFrom(source: Source, request: string): Value;
  /** A config is read for its paths, so text is worked out. In an app, that would let loops count. */
  isConfig: boolean;
  tasks: Task[];
  /** What has to wait until there are no more tasks. */
  lastly: (() => void)[];
  /** What has to wait until the graph is otherwise whole. */
  links: (() => void)[];
  reads: { read: Read; source: Source; node: Node }[];
  changedFields: Set<string>;
  /** Any other source can only pass on the elements and bindings that it is given. */
  sourcesWithReact: Set<Source>;
  /** For the sources of an app in React Router's framework mode: its routes. */
  routeModules: Map<Source, Value>;
  /** The packages whose components are taken to render what they are given in place. */
  assumed: Set<string>;
  /** Where the maps are made that are taken for caches. */
  caches: Set<string>;
  /** The sources that make a root, and those that have a component which is rendered. */
  seen: { roots: Set<Source>; components: Set<Source> };
  keysMade: number;
}
