/** Asks the type checker which objects the source has, so that `shortNames.mjs` can tell which names never meet. */
import ts from '@typescript/typescript6';

const declaresObject = (node) =>
  ts.isInterfaceDeclaration(node) ||
  ts.isClassLike(node) ||
  ts.isTypeLiteralNode(node) ||
  ts.isIntersectionTypeNode(node) ||
  ts.isObjectLiteralExpression(node) ||
  (ts.isCallExpression(node) && node.expression.getText() === 'Object.assign');

/** For `(holder as Instance).binding`, this gives `holder`. */
function castBefore({ expression }) {
  const cast = ts.isParenthesizedExpression(expression) && expression.expression;
  return cast && ts.isAsExpression(cast) && cast.expression;
}

/**
 * Returns three things:
 * - `objects` has the property names of each kind of object.
 * - `probed` has the names that may be read from an object that lacks them: optional ones, and those read from a cast.
 * - `quoted` has the names that are looked up by a string, as in `hints[code]` or `'name' in value`.
 */
export function readObjects(program) {
  const checker = program.getTypeChecker();
  const typeOf = (node) => checker.getTypeAtLocation(node).getNonNullableType();
  const isTable = (node) => !!checker.getContextualType(node)?.getStringIndexType();
  const [objects, probed, quoted] = [[], new Set(), new Set()];

  function visit(node) {
    if (declaresObject(node)) {
      const properties = typeOf(node).getProperties();
      objects.push(properties.map(({ name }) => name));
      for (const { name, flags } of properties) if (flags & ts.SymbolFlags.Optional) probed.add(name);
    }
    if (ts.isObjectLiteralExpression(node) && isTable(node))
      for (const { name } of typeOf(node).getProperties()) quoted.add(name);
    if (ts.isPropertyAccessExpression(node)) {
      const uncast = castBefore(node);
      if (uncast && !typeOf(uncast).getProperty(node.name.text)) probed.add(node.name.text);
    }
    if (ts.isElementAccessExpression(node)) {
      const key = typeOf(node.argumentExpression);
      for (const { value } of key.types ?? [key]) quoted.add(value);
    }
    if (node.operatorToken?.kind === ts.SyntaxKind.InKeyword) quoted.add(node.left.text);
    ts.forEachChild(node, visit);
  }

  for (const file of program.getRootFileNames()) visit(program.getSourceFile(file));
  return { objects, probed, quoted };
}
