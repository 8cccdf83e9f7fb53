import serviceTree from 'eslint-plugin-react-service-tree';

export default [
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  serviceTree.configs.recommended,
];
