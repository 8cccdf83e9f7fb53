/**
 * Turns `const { owner } = version` into `const owner = version.owner`, and does the same for loops and
 * parameters. Terser then puts a value that is used once where it is used, which it does not do for a
 * destructured one.
 */

const isPlainPattern = (node) =>
  node.type === 'ObjectPattern' &&
  node.properties.every(({ computed, value }) => !computed && value?.type === 'Identifier');

const readsOf = ({ properties }, object) =>
  properties.map(({ key, value }) => `${value.name} = ${object}.${key.name}`).join(', ');

function rewriteDeclarator({ id, init, start, end }, text) {
  if (!init || !isPlainPattern(id)) return;
  const name = `object$${start}`;
  text.overwrite(id.start, id.end, name).appendLeft(end, `, ${readsOf(id, name)}`);
}

function rewriteLoop({ left, body, start }, text) {
  const pattern = left.declarations?.[0].id;
  if (!pattern || !isPlainPattern(pattern)) return;
  const name = `item$${start}`;
  text.overwrite(pattern.start, pattern.end, name);
  text.appendLeft(body.start, `{ let ${readsOf(pattern, name)}; `).appendLeft(body.end, ' }');
}

function rewriteParameters({ params, body, end }, text) {
  // A default value may use what an earlier parameter has destructured.
  if (params.some(({ type }) => type === 'AssignmentPattern')) return;
  const reads = params.filter(isPlainPattern).map((pattern, index) => {
    const name = `given$${index}`;
    text.overwrite(pattern.start, pattern.end, name);
    return readsOf(pattern, name);
  });
  if (!reads.length) return;
  if (body.type === 'BlockStatement') text.appendLeft(body.start + 1, `let ${reads};`);
  else {
    text.appendLeft(text.original.lastIndexOf('=>', body.start) + 2, `{ let ${reads}; return (`);
    text.appendLeft(end, '); }');
  }
}

function visit(node, text) {
  for (const child of Object.values(node)) if (child && typeof child === 'object') visit(child, text);
  if (node.type === 'VariableDeclarator') rewriteDeclarator(node, text);
  if (node.type === 'ForOfStatement') rewriteLoop(node, text);
  if (node.type === 'ArrowFunctionExpression') rewriteParameters(node, text);
}

export function toPlainReads(text, program) {
  // Nearly all functions are arrows in a declaration by now: see `compress`.
  for (const { declarations = [] } of program.body)
    for (const { init } of declarations) if (init) visit(init, text);
}
