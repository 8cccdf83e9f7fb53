import type { Rule } from 'eslint';
import { bindingCall, optionOf } from '../syntax/bindings.ts';
import { follow } from '../syntax/names.ts';
import { isFunction } from '../syntax/render.ts';

export const noAsyncOnMount: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow an async `onMount`' },
    schema: [],
    messages: {
      async:
        'An async `onMount` returns a promise, so its cleanup never runs. Start the async work inside a plain function, and return the cleanup from that.',
    },
  },
  create: (context) => ({
    CallExpression(call) {
      const onMount = optionOf(context, bindingCall(context, call)?.options, 'onMount');
      if (!onMount) return;
      const fn = follow(context, onMount);
      if (isFunction(fn) && fn.async) context.report({ node: onMount, messageId: 'async' });
    },
  }),
};
