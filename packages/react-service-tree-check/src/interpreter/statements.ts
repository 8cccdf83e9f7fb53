import type { IfStatement, Node, SwitchStatement, VariableDeclaration } from 'oxc-parser';
import { anyFieldOf, nameOf } from '../project/survey.ts';
import { catching, lose } from '../values/effects.ts';
import type { Run, Value } from '../values/types.ts';
import { isMany, itemsOf, many, OPAQUE, openObject, testsOf, UNDEFINED } from '../values/values.ts';
import { need, noteThrow } from './absence.ts';
import { condensed, forItem } from './arrays.ts';
import { binary } from './operators.ts';
import { assignVariable, bindPattern } from './patterns.ts';
import { assuming, doubtDefaults } from './sentinels.ts';
import { branch, decide, defineConstant, defineVariable, inNewScope } from './variables.ts';

/** The ways in which a statement can end. One that always throws has none. */
const ENDINGS = ['next', 'jump', 'return'] as const;
export type Endings = readonly (typeof ENDINGS)[number][];

const NEXT: Endings = ['next'];
const anyOf = (endings: Endings[]): Endings =>
  ENDINGS.filter((ending) => endings.some((one) => one.includes(ending)));
const afterJumps = (endings: Endings): Endings =>
  anyOf([endings.map((ending) => (ending === 'jump' ? 'next' : ending))]);

const declarationIn = (node: Node): Node => ('declaration' in node && node.declaration) || node;

export function hoistFunctions(statements: readonly Node[], run: Run): void {
  for (const node of statements.map(declarationIn)) {
    if (node.type === 'FunctionDeclaration')
      defineVariable(node.id?.name ?? 'default', run.app.evaluate(node, run), run);
  }
}

export function executeAll(statements: readonly Node[], run: Run): Endings {
  for (const [index, statement] of statements.entries()) {
    const endings = execute(statement, run);
    if (!endings.includes('next')) return endings;
    if (endings.length === 1) continue;
    // It may have left early, so the rest is conditional.
    const left = endings.filter((ending) => ending !== 'next');
    return anyOf(
      branch(run, [...run.call.tests], [(arm) => executeAll(statements.slice(index + 1), arm), () => left]),
    );
  }
  return NEXT;
}

export function executeBlock(statements: readonly Node[], run: Run): Endings {
  hoistFunctions(statements, run);
  return executeAll(statements, run);
}

function declare({ kind, declarations }: VariableDeclaration, run: Run, given?: Value): void {
  for (const { id, init } of declarations) {
    const value = given ?? (init ? run.app.evaluate(init, run) : UNDEFINED);
    if (id.type === 'Identifier') learnName(value, id.name, run);
    bindPattern(
      id,
      value,
      run,
      kind === 'var' ? declareVar : kind === 'let' ? defineVariable : defineConstant,
    );
  }
}

/** A `var` belongs to its function, whichever block declares it. */
function declareVar(name: string, value: Value, run: Run): void {
  let { scope } = run;
  while (scope.parent && !scope.isFunction) scope = scope.parent;
  if (!scope.variables.get(name)?.set) defineVariable(name, UNDEFINED, { ...run, scope });
  assignVariable(name, value, run);
}

function learnName(value: Value, name: string, { app }: Run): void {
  if (value.kind === 'object' && app.changedFields.has(anyFieldOf(name))) value.mayChange = true;
  if (value.kind === 'function') value.name ??= name;
  if (value.kind === 'context' && !value.key.label) value.key.label = name;
}

function executeLoop(body: Node, items: Value[], run: Run, begin: (item: Value, run: Run) => void): Endings {
  const endings = new Set(NEXT);
  for (const item of condensed(items)) {
    // After a possible `break` or `return`, later rounds may not happen.
    forItem(endings.size > 1 && !isMany(item) ? many(item) : item, run, (one, outer) => {
      const round = inNewScope(outer);
      begin(one, round);
      for (const ending of execute(body, round)) endings.add(ending);
      return UNDEFINED;
    });
  }
  return afterJumps([...endings]);
}

function executeIf({ test, consequent, alternate }: IfStatement, run: Run): Endings {
  const condition = run.app.evaluate(test, run);
  const endings = decide(
    condition,
    run,
    (arm) => execute(consequent, arm),
    (arm) => (alternate ? execute(alternate, arm) : NEXT),
  );
  // If one arm always leaves, the statements that follow know how the condition came out.
  const [ifTrue, ifFalse] = endings.map((arm) => arm.includes('next'));
  if (endings.length > 1 && ifTrue !== ifFalse) run.defaults = assuming(run, condition, !!ifTrue).defaults;
  return anyOf(endings);
}

function executeSwitch({ discriminant, cases }: SwitchStatement, outer: Run): Endings {
  const run = inNewScope(outer);
  const value = run.app.evaluate(discriminant, run);
  const labels = cases.map(({ test }) => test && run.app.evaluate(test, run));
  // Past the last case is where it goes if nothing matches.
  const otherwise = labels.includes(null) ? labels.indexOf(null) : cases.length;
  const from = (start: number) => (arm: Run) =>
    executeBlock(
      cases.slice(start).flatMap(({ consequent }) => consequent),
      arm,
    );
  if (value.kind === 'literal' && labels.every((label) => !label || label.kind === 'literal')) {
    const match = labels.findIndex((label) => label?.kind === 'literal' && label.value === value.value);
    return afterJumps(from(match < 0 ? otherwise : match)(run));
  }
  const starts = new Set([...cases.keys(), otherwise]);
  const matches = labels.map((label) => label && binary('===', value, label));
  const matching = (start: number, arm: Run): Run => {
    const match = matches[start];
    if (match) return assuming(arm, match, true);
    return matches.reduce((rest, other) => (other ? assuming(rest, other, false) : rest), arm);
  };
  const arms = [...starts].map((start) => (arm: Run) => from(start)(matching(start, arm)));
  return afterJumps(anyOf(branch(run, testsOf(value), arms)));
}

function execute(node: Node, run: Run): Endings {
  const evaluate = (part: Node | null, at = run): Value => (part ? run.app.evaluate(part, at) : UNDEFINED);
  switch (node.type) {
    case 'ExpressionStatement':
      evaluate(node.expression);
      return NEXT;
    case 'VariableDeclaration':
      declare(node, run);
      return NEXT;
    case 'TSModuleDeclaration': {
      const inside = inNewScope(run);
      executeBlock(node.body?.body ?? [], inside);
      const members = [...inside.scope.variables].map(([name, variable]) => [name, variable.get()] as const);
      // A namespace that adds to a function or a class of its name is not followed.
      const name = nameOf(node.id) ?? '';
      if (run.scope.variables.has(name))
        lose(
          members.map(([, value]) => value),
          run,
        );
      else defineConstant(name, openObject(Object.fromEntries(members)), run);
      return NEXT;
    }
    case 'ClassDeclaration':
      defineVariable(node.id?.name ?? 'default', evaluate(node), run);
      return NEXT;
    case 'ExportNamedDeclaration':
      return node.declaration ? execute(node.declaration, run) : NEXT;
    case 'ExportDefaultDeclaration':
      if (node.declaration.type.endsWith('Declaration')) return execute(node.declaration, run);
      defineConstant('default', evaluate(node.declaration), run);
      return NEXT;
    case 'BlockStatement':
      return executeBlock(node.body, inNewScope(run));
    case 'LabeledStatement':
      return afterJumps(execute(node.body, run));
    case 'ReturnStatement':
      run.call.returns.push(evaluate(node.argument));
      return ['return'];
    case 'BreakStatement':
    case 'ContinueStatement':
      return ['jump'];
    case 'ThrowStatement':
      evaluate(node.argument);
      noteThrow(run);
      doubtDefaults(run);
      return [];
    case 'IfStatement':
      return executeIf(node, run);
    case 'SwitchStatement':
      return executeSwitch(node, run);
    case 'TryStatement': {
      const { block, handler, finalizer } = node;
      const endings = [execute(block, handler ? catching({ ...run, node }, 'try') : run)];
      if (handler) {
        const recover = (arm: Run): Endings => {
          if (handler.param) bindPattern(handler.param, OPAQUE, arm, defineVariable);
          return execute(handler.body, arm);
        };
        endings.push(...branch(inNewScope(run), [], [recover, () => []]));
      }
      if (finalizer) execute(finalizer, run);
      return anyOf(endings);
    }
    case 'ForOfStatement':
    case 'ForInStatement': {
      const { left } = node;
      const all = evaluate(node.right);
      if (node.type === 'ForOfStatement') need(all, run);
      return executeLoop(
        node.body,
        itemsOf(node.type === 'ForOfStatement' ? all : OPAQUE),
        run,
        (item, round) =>
          left.type === 'VariableDeclaration'
            ? declare(left, round, item)
            : bindPattern(left, item, round, assignVariable),
      );
    }
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement': {
      const loop = inNewScope(run);
      const { init = null, update = null } = node.type === 'ForStatement' ? node : {};
      if (init?.type === 'VariableDeclaration') declare(init, loop);
      else evaluate(init, loop);
      return executeLoop(node.body, itemsOf(OPAQUE), loop, (_, round) =>
        [node.test, update].map((part) => evaluate(part, round)),
      );
    }
    default:
      return NEXT;
  }
}
