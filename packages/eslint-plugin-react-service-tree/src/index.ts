import type { ESLint, Linter } from 'eslint';
import { exhaustiveInputs } from './rules/exhaustiveInputs.ts';
import { noAsyncOnMount } from './rules/noAsyncOnMount.ts';
import { noHookInFactory } from './rules/noHookInFactory.ts';
import { noTokenInComponent } from './rules/noTokenInComponent.ts';
import { noUnstableBinding } from './rules/noUnstableBinding.ts';

const NAME = 'react-service-tree';

const rules = {
  'no-unstable-binding': noUnstableBinding,
  'exhaustive-inputs': exhaustiveInputs,
  'no-token-in-component': noTokenInComponent,
  'no-hook-in-factory': noHookInFactory,
  'no-async-on-mount': noAsyncOnMount,
};

const recommended: Linter.Config = {
  name: `${NAME}/recommended`,
  rules: Object.fromEntries(Object.keys(rules).map((rule) => [`${NAME}/${rule}`, 'error'])),
};

/**
 * The rules, and a flat config that turns them all on.
 *
 * @example
 * import serviceTree from 'eslint-plugin-react-service-tree';
 * export default [serviceTree.configs.recommended];
 */
const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config } } = {
  meta: { name: `eslint-plugin-${NAME}`, namespace: NAME },
  rules,
  configs: { recommended },
};
recommended.plugins = { [NAME]: plugin };

export default plugin;
