import type { Rule } from 'eslint';
import type { CallExpression, Node } from 'estree';
import { type BindingCall, bindingCall, optionOf, visibleOptions } from '../syntax/bindings.ts';
import { missingInputs } from '../syntax/captures.ts';
import { type Context, follow, libraryName } from '../syntax/names.ts';
import { isNewOnEveryRender, rendererOf } from '../syntax/render.ts';

function suggestInputs(
  context: Context,
  call: CallExpression,
  binding: BindingCall,
): Rule.SuggestionReportDescriptor[] {
  const inputs = `inputs: [${missingInputs(context, binding, []).join(', ')}]`;
  const { options, source } = binding;
  // Named options may be shared, and no `inputs` can steady a class that is its own key.
  if ((options && options.type !== 'ObjectExpression') || source === call.arguments[0]) return [];
  const fix: Rule.ReportFixer = (fixer) => {
    if (!options) return fixer.insertTextAfter(call.arguments.at(-1) as Node, `, { ${inputs} }`);
    const last = options.properties.at(-1);
    return last ? fixer.insertTextAfter(last, `, ${inputs}`) : fixer.replaceText(options, `{ ${inputs} }`);
  };
  return [{ messageId: 'addInputs', data: { inputs }, fix }];
}

export const noUnstableBinding: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a binding that is rebuilt on every render' },
    hasSuggestions: true,
    schema: [],
    messages: {
      source:
        'This is new on every render, so {{key}} and its dependants are rebuilt each time. Move it out of the component, or list what it captures in `inputs`.',
      compared:
        'This is new on every render and is compared by identity, so the service is rebuilt each time. Pass the values that it is made of, or memoize it.',
      addInputs: 'Add `{{inputs}}`',
    },
  },
  create: (context) => ({
    CallExpression(call) {
      const renderer = rendererOf(context, call);
      if (!renderer) return;
      const isNew = (node: Node | null): node is Node =>
        !!node && isNewOnEveryRender(context, node, renderer);
      const reportCompared = (items: (Node | null)[]): void => {
        for (const node of items.filter(isNew)) context.report({ node, messageId: 'compared' });
      };
      if (libraryName(context, call.callee) === 'constant') return reportCompared(call.arguments);

      const binding = bindingCall(context, call);
      if (!binding || binding.maker === 'provideLatest') return;
      const { key, source, options } = binding;
      const inputs = optionOf(context, options, 'inputs');
      const list = inputs && follow(context, inputs);
      if (list?.type === 'ArrayExpression') reportCompared(list.elements);
      if (inputs || (options && !visibleOptions(context, options)) || !isNew(source)) return;
      context.report({
        node: source,
        messageId: 'source',
        data: { key },
        suggest: suggestInputs(context, call, binding),
      });
    },
  }),
};
