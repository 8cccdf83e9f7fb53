export { createTestScope, type TestScope } from './createTestScope.js';
export { fake } from './fake.js';
export { TestProvider, type TestProviderProps } from './TestProvider.js';
