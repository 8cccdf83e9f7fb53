import parser from '@typescript-eslint/parser';
import serviceTree from 'eslint-plugin-react-service-tree';

export default [
  { ignores: ['**/{dist,build,.next,.react-router}'] },
  { files: ['**/*.{ts,tsx}'], languageOptions: { parser } },
  serviceTree.configs.recommended,
];
