/** What has to be known about a file before any of it is interpreted. */
import { type CallExpression, type Node, type Program, visitorKeys } from 'oxc-parser';

export interface Survey {
  /** Every module that it asks for, at once or later. */
  requests: Set<string>;
  /** The patterns of `import.meta.glob`, and of an `import()` whose path is a template. */
  globs: string[];
  hasJsx: boolean;
  /** Calls of a plain or dotted name. Those that read a service are reported even if nothing runs them. */
  calls: CallExpression[];
  /** For each variable name, the functions that assign to it. */
  assigners: Map<string, Node[]>;
  /** Names of properties that are set after their object is made, so that their first value proves nothing. */
  changedFields: Set<string>;
  /** The `useState()` in each `const [value] = useState()`, which can never change. */
  statesWithoutSetter: Set<Node>;
}

/** `name` in `name`, `'name'`, `#name` and `object.name`. */
export function nameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'MemberExpression') return node.computed ? undefined : nameOf(node.property);
  if (node?.type === 'Literal') return String(node.value);
  if (node?.type === 'TemplateLiteral')
    return node.expressions.length ? undefined : node.quasis[0]?.value.raw;
  return node && 'name' in node && typeof node.name === 'string' ? node.name : undefined;
}

/** Stands in `changedFields` for every field of the object in this variable. */
export const anyFieldOf = (variable: string | undefined): string => `${variable}[]`;

function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const key of visitorKeys[node.type] ?? []) {
    const field = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
    if (!Array.isArray(field)) field && children.push(field);
    else for (const child of field) if (child) children.push(child);
  }
  return children;
}

export function survey(program: Program): Survey {
  const found: Survey = {
    requests: new Set(),
    globs: [],
    hasJsx: false,
    calls: [],
    assigners: new Map(),
    changedFields: new Set(),
    statesWithoutSetter: new Set(),
  };
  const request = (node: Node | null | undefined): void => {
    if (node?.type !== 'Literal' && node?.type !== 'TemplateLiteral') return;
    const name = nameOf(node);
    if (name) found.requests.add(name);
    else if (node.type === 'TemplateLiteral')
      found.globs.push(node.quasis.map(({ value }) => value.raw).join('*'));
  };

  function noteWrite(target: Node, fn: Node): void {
    const name = nameOf(target) ?? '';
    if (target.type === 'MemberExpression')
      found.changedFields.add(name || anyFieldOf(nameOf(target.object)));
    else if (target.type !== 'Identifier') for (const part of childrenOf(target)) noteWrite(part, fn);
    else if (!found.assigners.get(name)?.push(fn)) found.assigners.set(name, [fn]);
  }

  function noteCall(call: CallExpression): void {
    const name = nameOf(call.callee);
    const [first, second] = call.arguments;
    if (name) found.calls.push(call);
    if (name === 'require') request(first);
    if (name === 'glob' && first && 'object' in call.callee && call.callee.object.type === 'MetaProperty') {
      found.globs.push(
        ...(first.type === 'ArrayExpression' ? first.elements : [first]).flatMap(
          (item) => nameOf(item) ?? [],
        ),
      );
    }
    if (name === 'assign') found.changedFields.add(anyFieldOf(nameOf(first)));
    if (name === 'cloneElement' && second?.type === 'ObjectExpression') {
      for (const field of second.properties)
        if ('key' in field) found.changedFields.add(nameOf(field.key) ?? '');
    }
  }

  const pending: [node: Node, fn: Node | undefined][] = [[program, undefined]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, fn] = next;
    if (isOnlyTypes(node)) continue;
    if (node.type === 'JSXElement' || node.type === 'JSXFragment') found.hasJsx = true;
    else if ('source' in node) request(node.source);
    else if (node.type === 'CallExpression') noteCall(node);
    else if (node.type === 'AssignmentExpression' && fn) noteWrite(node.left, fn);
    else if (node.type === 'UpdateExpression' && fn) noteWrite(node.argument, fn);
    else if (node.type === 'VariableDeclarator' && node.id.type === 'ArrayPattern' && node.init) {
      if (node.id.elements.length === 1 && node.id.elements[0]?.type !== 'RestElement')
        found.statesWithoutSetter.add(node.init);
    }
    const inner = 'params' in node ? node : fn;
    for (const child of childrenOf(node)) pending.push([child, inner]);
  }
  return found;
}

export const isOnlyTypes = (node: Node): boolean =>
  (node.type.startsWith('TSType') && node.type !== 'TSTypeAssertion') ||
  ('importKind' in node && node.importKind === 'type') ||
  ('exportKind' in node && node.exportKind === 'type');
