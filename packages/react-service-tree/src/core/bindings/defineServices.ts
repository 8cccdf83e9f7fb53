import { checkOptions } from '../errors/checks.js';
import { DEV } from '../errors/dev.js';
import { keysOf } from '../keys/token.js';
import type { AnyKey, KeyLike, KeyOf } from '../keys/types.js';
import { type Binding, flatten, type Services } from './binding.js';

/** The bindings in a list, however nested. A list typed as plain `Services` says nothing. */
type BindingsIn<Item> = Item extends readonly (infer Inner)[]
  ? Services extends Item
    ? Binding
    : BindingsIn<Inner>
  : Extract<Item, Binding>;

type Provided<List> = Exclude<BindingsIn<List>['key'], { '~decorates': true }>;

/** Needs that are not known to the compiler, such as a name chosen at run time, are not checked. */
type Checked<Need> = Need extends AnyKey ? (string extends Need['~name'] ? never : Need) : never;

type Unmet<Need, Have, Required> = Need extends { inherited: infer K }
  ? Exclude<Checked<K>, Required>
  : Exclude<Checked<Need>, Have | Required>;

type Needs<List> = BindingsIn<List> extends infer B ? (B extends Binding ? B['~needs'] : never) : never;

/** `Fine`, or else a type that no value has, whose text in the compiler's error shows the missing keys. */
type Complete<Missing, Fine> = [Missing] extends [never]
  ? Fine
  : { 'a dependency is neither in this list nor in requires': Missing };

/** Each item is judged by itself, so that the compiler points at the binding whose dependency is missing. */
type EachComplete<List, Have, Required> = {
  readonly [Index in keyof List]: Complete<Unmet<Needs<List[Index]>, Have, Required>, List[Index]>;
};

/** The list itself, if it lacks nothing. */
type Checking<List, Required> = [Unmet<Needs<List>, Provided<List>, Required>] extends [never]
  ? List
  : NoInfer<EachComplete<List, Provided<List>, Required>>;

/**
 * A module: a list of bindings whose dependencies the compiler checks. Each must be in the list or in
 * `requires`, or the compiler marks the binding that needs it. The compiler tells tokens apart by service type only; `validate` has no such limit.
 *
 * @example
 * const shipping = defineServices([provideClass(Producer, [Transporter], CarProducer)], { requires: [Transporter] });
 */
export function defineServices<const List extends Services, const Required extends readonly KeyLike[] = []>(
  services: Checking<List, KeyOf<Required[number]>>,
  options?: { requires?: Required },
): readonly Binding<Provided<List>, KeyOf<Required[number]>>[];
export function defineServices(services: Services, options?: { requires?: readonly KeyLike[] }): Services {
  if (DEV && process.env.NODE_ENV !== 'production') {
    checkOptions(options, 'defineServices', { requires: 'array' });
    keysOf(options?.requires, 'requires');
  }
  return flatten(services);
}
