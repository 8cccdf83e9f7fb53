/** What a name in the source stands for. */
import type { Rule, Scope } from 'eslint';
import type { Identifier, Node } from 'estree';

export type Context = Rule.RuleContext;

const TYPE_WRAPPER = /^(TS(As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion)$/;

export const parentOf = (node: Node): Node | undefined => (node as Rule.Node).parent ?? undefined;

/** The expression inside `as`, `satisfies` and `!`. */
export const withoutTypes = (node: Node): Node =>
  TYPE_WRAPPER.test(node.type) ? withoutTypes((node as { expression: Node }).expression) : node;

export function variableOf(context: Context, name: Identifier): Scope.Variable | undefined {
  for (let scope: Scope.Scope | null = context.sourceCode.getScope(name); scope; scope = scope.upper) {
    const variable = scope.set.get(name.name);
    if (variable) return variable;
  }
  return undefined;
}

/** The function, class or expression that a variable is given, if it is never given another. */
export function definitionOf(variable: Scope.Variable | undefined): Node | undefined {
  const definition = variable?.defs[0];
  if (!definition || variable.references.some((use) => use.isWrite() && !use.init)) return undefined;
  if (definition.type === 'FunctionName' || definition.type === 'ClassName') return definition.node;
  if (definition.type !== 'Variable' || definition.node.id.type !== 'Identifier') return undefined;
  return definition.node.init ? withoutTypes(definition.node.init) : undefined;
}

/** Follows variables to what they hold, as far as this file tells. */
export function follow(context: Context, start: Node): Node {
  const passed = new Set<Node>();
  let node = withoutTypes(start);
  while (node.type === 'Identifier' && !passed.has(node)) {
    passed.add(node);
    node = definitionOf(variableOf(context, node)) ?? node;
  }
  return node;
}

/** `name` in `name`, `'name'` and `object.name`. */
export function nameOf(node: Node): string | undefined {
  if (node.type === 'MemberExpression') return node.computed ? undefined : nameOf(node.property);
  if (node.type === 'Literal') return String(node.value);
  return node.type === 'Identifier' ? node.name : undefined;
}

function importOf(context: Context, node: Node): { from: string; name: string | undefined } | undefined {
  const definition = node.type === 'Identifier' ? variableOf(context, node)?.defs[0] : undefined;
  if (definition?.type !== 'ImportBinding') return undefined;
  const name = definition.node.type === 'ImportSpecifier' ? nameOf(definition.node.imported) : undefined;
  return { from: String(definition.parent.source.value), name };
}

/** The name that a callee was exported under, or else its own. */
export const calleeName = (context: Context, callee: Node): string =>
  importOf(context, callee)?.name ?? nameOf(callee) ?? '';

/** A JSX element, as far as it is needed here. ESTree has no types for JSX. */
interface Element {
  type: 'JSXElement';
  openingElement: { name: Tag };
}
type Tag =
  { type: 'JSXIdentifier'; name: string } | { type: 'JSXMemberExpression'; object: Tag; property: Tag };

/** Which of the library's components `node` is an element of. */
export function libraryElement(context: Context, node: Node): string | undefined {
  const element = node as Node | Element;
  if (element.type !== 'JSXElement') return undefined;
  // The tag as the expression that it stands for, at the same place in the source.
  const asExpression = (tag: Tag): object =>
    tag.type === 'JSXMemberExpression'
      ? {
          ...tag,
          type: 'MemberExpression',
          object: asExpression(tag.object),
          property: asExpression(tag.property),
        }
      : { ...tag, type: 'Identifier', parent: node };
  return libraryName(context, asExpression(element.openingElement.name) as Node);
}

/** Which of the library's exports `callee` is, under any alias or through a namespace. */
export function libraryName(context: Context, callee: Node): string | undefined {
  const node = follow(context, callee);
  const imported = importOf(context, node.type === 'MemberExpression' ? node.object : node);
  if (!imported || !/^react-service-tree(\/core|\/testing)?$/.test(imported.from)) return undefined;
  return imported.name ?? nameOf(node);
}
