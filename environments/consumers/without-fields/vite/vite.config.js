import { defaultClientConditions } from 'vite';

export default {
  resolve: { conditions: ['no-react-internals', ...defaultClientConditions] },
};
