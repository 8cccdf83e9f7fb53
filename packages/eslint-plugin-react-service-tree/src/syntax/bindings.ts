/** The parts of a call that makes a binding. */
import type { CallExpression, Node, ObjectExpression } from 'estree';
import { type Context, follow, libraryName, nameOf } from './names.ts';

/** Where each function takes its factory, class or value. The options come next. */
const SOURCE_POSITION = new Map([
  ['provideValue', 1],
  ['provideLatest', 1],
  ['provideFactory', 2],
  ['provideAsync', 2],
  ['provideClass', 2],
  ['decorate', 2],
]);

export interface BindingCall {
  maker: string;
  /** The key as it is written, for messages. */
  key: string;
  /** The factory, class or value. */
  source: Node;
  options: Node | undefined;
  /** What is compared between renders even without `inputs`: the key, the dependencies and their constants. */
  compared: string[];
}

export function bindingCall(context: Context, call: CallExpression): BindingCall | undefined {
  const maker = libraryName(context, call.callee) ?? '';
  const position = SOURCE_POSITION.get(maker);
  const [key, second] = call.arguments;
  if (!position || !key || call.arguments.some(({ type }) => type === 'SpreadElement')) return undefined;
  const [third, fourth] = call.arguments.slice(position);
  // A class that is its own key leaves the class out: `provideClass(Api, [Url], options)`.
  const isOwnKey = maker === 'provideClass' && (!third || follow(context, third).type === 'ObjectExpression');
  const [source, options] = isOwnKey ? [key, third] : [third, fourth];
  const textOf = (node: Node): string => context.sourceCode.getText(node);
  const deps =
    position === 2 && second?.type === 'ArrayExpression' ? second.elements.filter((dep) => !!dep) : [];
  const constants = deps.flatMap((dep) =>
    dep.type === 'CallExpression' && libraryName(context, dep.callee) === 'constant' ? dep.arguments : [],
  );
  return (
    source && { maker, key: textOf(key), source, options, compared: [key, ...deps, ...constants].map(textOf) }
  );
}

/** The options, if this file shows all of them. */
export function visibleOptions(context: Context, options: Node): ObjectExpression | undefined {
  const node = follow(context, options);
  const isVisible =
    node.type === 'ObjectExpression' && node.properties.every(({ type }) => type === 'Property');
  return isVisible ? node : undefined;
}

export function optionOf(context: Context, options: Node | undefined, name: string): Node | undefined {
  const node = options && follow(context, options);
  if (node?.type !== 'ObjectExpression') return undefined;
  const option = node.properties.findLast((item) => item.type === 'Property' && nameOf(item.key) === name);
  return option?.type === 'Property' ? option.value : undefined;
}
