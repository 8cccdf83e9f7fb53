/** Which code runs while React renders. Components and hooks are known by their names, as React's rules have it. */
import type { Function as FunctionNode, Node } from 'estree';
import { type Context, calleeName, follow, libraryElement, libraryName, nameOf, parentOf } from './names.ts';

export const isFunction = (node: Node): node is FunctionNode =>
  /^(FunctionDeclaration|FunctionExpression|ArrowFunctionExpression)$/.test(node.type);

export const isHookName = (name: string): boolean => /^use([A-Z0-9]|$)/.test(name);

export function functionAround(node: Node): FunctionNode | undefined {
  const parent = parentOf(node);
  return !parent || isFunction(parent) ? parent : functionAround(parent);
}

/** The name of the call that takes `callback`, such as `map` or `memo`. */
function takerOf(context: Context, callback: Node): string {
  const parent = parentOf(callback);
  return parent?.type === 'CallExpression' ? calleeName(context, parent.callee) : '';
}

/** A Storybook decorator or a test's `wrapper` has no component's name, but is known by what it returns. */
function returnsTestProvider(context: Context, { body }: FunctionNode): boolean {
  const last = body.type === 'BlockStatement' ? body.body.at(-1) : undefined;
  const result = last?.type === 'ReturnStatement' ? last.argument : body;
  return !!result && libraryElement(context, result) === 'TestProvider';
}

export function isComponentOrHook(context: Context, fn: FunctionNode): boolean {
  const parent = parentOf(fn);
  if (returnsTestProvider(context, fn)) return true;
  if (/^(memo|forwardRef|observer)$/.test(takerOf(context, fn))) return true;
  if (parent?.type === 'MethodDefinition') return nameOf(parent.key) === 'render';
  const id = ('id' in fn && fn.id) || (parent?.type === 'VariableDeclarator' && parent.id);
  if (!id) return parent?.type === 'ExportDefaultDeclaration';
  const name = nameOf(id) ?? '';
  return /^[A-Z]/.test(name) || isHookName(name);
}

/** The function around `node`, leaving out callbacks that an array calls on the spot. */
export function runnerOf(context: Context, node: Node): FunctionNode | undefined {
  const fn = functionAround(node);
  return fn && /^(map|flatMap|forEach)$/.test(takerOf(context, fn)) ? runnerOf(context, fn) : fn;
}

/** The component or hook that `node` is written in, however deep. */
export function componentAround(context: Context, node: Node): FunctionNode | undefined {
  const fn = functionAround(node);
  return !fn || isComponentOrHook(context, fn) ? fn : componentAround(context, fn);
}

/** The component or hook that runs `node` on every render. A `useMemo` callback or a handler has none. */
export function rendererOf(context: Context, node: Node): FunctionNode | undefined {
  const fn = runnerOf(context, node);
  return fn && isComponentOrHook(context, fn) ? fn : undefined;
}

const MAKES_AN_OBJECT =
  /^(Class(Declaration|Expression)|(Object|Array|New)Expression|JSX(Element|Fragment))$/;

/** Whether each render of `renderer` makes `value` anew, in any of the ways that it can go. */
export function isNewOnEveryRender(context: Context, value: Node, renderer: FunctionNode): boolean {
  const ways = new Set([follow(context, value)]);
  const add = (way: Node): unknown => ways.add(follow(context, way));
  for (const node of ways) {
    if (rendererOf(context, node) !== renderer) continue;
    if (isFunction(node) || MAKES_AN_OBJECT.test(node.type)) return true;
    if (node.type === 'CallExpression' && nameOf(node.callee) === 'bind') return true;
    if (node.type === 'CallExpression' && libraryName(context, node.callee) === 'fake') return true;
    if (node.type === 'ConditionalExpression') [node.consequent, node.alternate].forEach(add);
    if (node.type === 'LogicalExpression') add(node.right);
  }
  return false;
}
