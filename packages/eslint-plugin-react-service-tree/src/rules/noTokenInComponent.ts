import type { Rule } from 'eslint';
import { libraryName } from '../syntax/names.ts';
import { functionAround, isComponentOrHook } from '../syntax/render.ts';

export const noTokenInComponent: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow making a token inside a component or hook' },
    schema: [],
    messages: {
      inside:
        'Each call of `token` makes a different key, whatever its name. Make this one at the top of a module.',
    },
  },
  create: (context) => ({
    CallExpression(call) {
      if (libraryName(context, call.callee) !== 'token') return;
      let fn = functionAround(call);
      while (fn && !isComponentOrHook(context, fn)) fn = functionAround(fn);
      if (fn) context.report({ node: call, messageId: 'inside' });
    },
  }),
};
