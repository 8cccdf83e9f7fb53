import react from '@vitejs/plugin-react';
import { defaultClientConditions, defineConfig } from 'vite';
import { mockApi } from './mock/mockApi.ts';

const WITHOUT_FIELDS = 'no-react-internals';

export default defineConfig(({ mode }) => ({
  plugins: [react(), mockApi()],
  server: { host: '127.0.0.1', port: 4730 },
  preview: { port: 4731 },
  // Resolves the library to its source or, for a test, to its other build. Leave this out in a copy of the app.
  resolve: {
    conditions: [
      mode === WITHOUT_FIELDS ? WITHOUT_FIELDS : 'react-service-tree-source',
      ...defaultClientConditions,
    ],
  },
}));
