import react from '@vitejs/plugin-react';
import { defaultClientConditions, defineConfig } from 'vite';
import { mockApi } from './mock/mockApi.ts';

export default defineConfig({
  plugins: [react(), mockApi()],
  server: { host: '127.0.0.1', port: 4730 },
  preview: { port: 4731 },
  // Resolves the library to its source. Leave this out in a copy of the app.
  resolve: { conditions: ['react-service-tree-source', ...defaultClientConditions] },
});
