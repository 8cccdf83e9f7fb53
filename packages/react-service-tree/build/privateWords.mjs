/**
 * Some of the engine's words are used by others too: an instance has a `state`, and so has the inspector's report of
 * it. This asks the type checker which uses of such a word are the engine's, so that the build can shorten those alone.
 */
import { join } from 'node:path';
import ts from '@typescript/typescript6';
import MagicString from 'magic-string';

/** Fields, by the interface that declares them. Each gets a `_` at its end, and `shortNames.mjs` lists that name. */
const FIELDS = {
  Attempt: ['state'],
  Channels: ['keys'],
  Declaration: ['bindings', 'inherit'],
  Instance: ['role', 'state', 'value'],
  Nested: ['parent'],
  Output: ['parent', 'shape'],
  Owner: ['current', 'name', 'parent'],
  Place: ['lanes'],
  Request: ['parent'],
  Table: ['parent'],
  Tracking: ['abort', 'dispose'],
  Version: ['state'],
  VersionOwner: ['current'],
};

/** Unions of strings that name a state. Each string becomes its number in the list, from 1. */
const STATES = [
  ['left', 'committed', 'rendered', 'retried', 'restarted', 'pending', 'hidden', 'replaced'],
  ['draft', 'committed', 'ended'],
  ['planned', 'building', 'loading', 'ready', 'failed'],
  ['open', 'closing', 'disposing', 'disposed'],
  ['none', 'early', 'current'],
  ['nothing', 'all', 'recent'],
  ['same', 'out', 'elsewhere'],
  ['renderer', 'bindings', 'ancestor', 'query'],
];

/** The inspector reports these as they are. */
const PUBLIC_STATES = ['loading', 'ready', 'failed'];

const isFieldName = (name) => Object.values(FIELDS).some((names) => names.includes(name));

/** The property that an identifier names, if any. In `{ state }` it names a variable as well. */
function propertyOf(node, checker) {
  const { parent, text } = node;
  const within = (type) => type && checker.getPropertyOfType(type.getNonNullableType(), text);
  if (ts.isBindingElement(parent) && node === (parent.propertyName ?? parent.name))
    return within(checker.getTypeAtLocation(parent.parent));
  if (ts.isObjectLiteralExpression(parent.parent ?? parent) && node === parent.name)
    return within(checker.getContextualType(parent.parent));
  return checker.getSymbolAtLocation(node);
}

function renameField(node, checker) {
  const { parent, text } = node;
  const isListed = (member) => FIELDS[member.parent.name?.text]?.includes(text);
  if (!propertyOf(node, checker)?.declarations?.some(isListed)) return undefined;
  if (ts.isStringLiteral(node)) return `'${text}_'`;
  const isShorthand =
    ts.isShorthandPropertyAssignment(parent) || (ts.isBindingElement(parent) && !parent.propertyName);
  return isShorthand ? `${text}_: ${text}` : `${text}_`;
}

/** The type of what a string is compared with, or given to, or the union that lists it. */
function typeAround(node, checker) {
  const { parent } = node;
  if (ts.isLiteralTypeNode(parent))
    return ts.isUnionTypeNode(parent.parent) ? checker.getTypeAtLocation(parent.parent) : undefined;
  const isCompared = ts.isBinaryExpression(parent) && /^[!=]==$/.test(parent.operatorToken.getText());
  return isCompared ? checker.getTypeAtLocation(parent.left) : checker.getContextualType(node);
}

function numberState(node, checker) {
  if (PUBLIC_STATES.includes(node.text)) return undefined;
  const lists = STATES.filter((list) => list.includes(node.text));
  const members = lists.length && typeAround(node, checker)?.getNonNullableType().types;
  const list = members && lists.find((list) => members.every(({ value }) => list.includes(value)));
  return list && String(list.indexOf(node.text) + 1);
}

function rewrite(file, checker) {
  const text = new MagicString(file.text);
  function visit(node) {
    const isString = ts.isStringLiteral(node);
    const word =
      ((isString || ts.isIdentifier(node)) && isFieldName(node.text) && renameField(node, checker)) ||
      (isString && numberState(node, checker));
    if (word) text.overwrite(node.getStart(), node.end, word);
    ts.forEachChild(node, visit);
  }
  visit(file);
  return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
}

/**
 * Returns the rewritten files by their paths, and the program that they make. That is type-checked again, so a use that
 * was missed, or a state that reaches a public type, fails the build.
 */
export function shortenPrivateWords(home) {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
    join(home, 'tsconfig.build.json'),
    {},
    ts.sys,
  );
  const original = ts.createProgram(fileNames, options);
  const files = new Map(
    fileNames.map((name) => [name, rewrite(original.getSourceFile(name), original.getTypeChecker())]),
  );
  const host = ts.createCompilerHost(options);
  host.getSourceFile = (name, target) =>
    files.has(name) ? ts.createSourceFile(name, files.get(name).code, target) : original.getSourceFile(name);
  const program = ts.createProgram(fileNames, options, host);
  const errors = fileNames.flatMap((name) => program.getSemanticDiagnostics(program.getSourceFile(name)));
  if (errors.length)
    throw new Error(`With the words of privateWords.mjs shortened:\n${ts.formatDiagnostics(errors, host)}`);
  return { files, program };
}
