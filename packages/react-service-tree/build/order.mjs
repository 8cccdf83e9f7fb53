/**
 * Gzip does best when similar code stands close together. `order.json` lists the declarations of the basic import in a
 * good order, which `npm run size:tune` has found by trial. A name that is missing there, or outdated, costs only bytes.
 */
import { readFileSync } from 'node:fs';

export const ORDER_FILE = new URL('order.json', import.meta.url);

/** Terser joins a file's declarations with commas. `reorder` needs each as a statement of its own. */
export function splitDeclarations(text, { body }) {
  for (const { kind, declarations = [] } of body) {
    for (const [index, { start }] of declarations.entries())
      if (index) text.overwrite(declarations[index - 1].end, start, `;\n\n${kind} `);
  }
}

/** A declaration may come earlier than it did only if it uses no other: a function, or an empty collection. */
export const isMovable = ({ init }) =>
  !init ||
  ['ArrowFunctionExpression', 'Literal'].includes(init.type) ||
  init.elements?.length === 0 ||
  (/^(Weak)?(Map|Set)$/.test(init.callee?.name) && !init.arguments.length);

/** Moves the listed declarations of a file to its top, below the imports. */
export function reorder(text, { body }, file, order = JSON.parse(readFileSync(ORDER_FILE, 'utf8'))) {
  const top = body.findLast(({ type }) => type === 'ImportDeclaration')?.end ?? 0;
  const movable = body.filter(({ declarations }) => declarations?.length === 1 && isMovable(declarations[0]));
  const byName = new Map(movable.map((statement) => [statement.declarations[0].id.name, statement]));
  for (const name of new Set(order[file].split(' '))) {
    const statement = byName.get(name);
    if (!statement || statement.start === top) continue;
    text.prependRight(statement.start, '\n\n').move(statement.start, statement.end, top);
  }
}
