import type { Rule } from 'eslint';
import { bindingCall, optionOf } from '../syntax/bindings.ts';
import { missingInputs } from '../syntax/captures.ts';
import { follow, withoutTypes } from '../syntax/names.ts';

export const exhaustiveInputs: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Require `inputs` to list every value that a binding captures' },
    hasSuggestions: true,
    schema: [],
    messages: {
      missing: '`inputs` misses {{names}}, so {{key}} would go on with an old value.',
      add: 'Add {{names}} to `inputs`',
    },
  },
  create: (context) => ({
    CallExpression(call) {
      const binding = bindingCall(context, call);
      const inputs = optionOf(context, binding?.options, 'inputs');
      if (!binding || !inputs || binding.maker === 'provideLatest') return;
      const list = follow(context, inputs);
      if (list.type !== 'ArrayExpression') return;
      const items = list.elements.filter((item) => item !== null);
      const listed = items.map((item) =>
        context.sourceCode.getText(withoutTypes(item.type === 'SpreadElement' ? item.argument : item)),
      );
      const names = missingInputs(context, binding, listed).join(', ');
      if (!names) return;
      const last = items.at(-1);
      const fix: Rule.ReportFixer = (fixer) =>
        last ? fixer.insertTextAfter(last, `, ${names}`) : fixer.replaceText(list, `[${names}]`);
      context.report({
        node: inputs,
        messageId: 'missing',
        data: { names, key: binding.key },
        // A list with a name may be shared, or stand where these values are out of reach.
        suggest: list === withoutTypes(inputs) ? [{ messageId: 'add', data: { names }, fix }] : [],
      });
    },
  }),
};
