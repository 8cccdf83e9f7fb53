import react from '@vitejs/plugin-react';
import { defaultClientConditions, defineConfig } from 'vite';

export default defineConfig({
  base: './',
  plugins: [react()],
  // Resolves the library to its source, so that an edit there shows at once.
  resolve: { conditions: ['react-service-tree-source', ...defaultClientConditions] },
});
