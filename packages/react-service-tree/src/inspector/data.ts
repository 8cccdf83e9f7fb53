export { type Explanation, explain } from './explain.js';
export { type BindingReport, inspect, type ScopeReport, type ServiceState } from './inspect.js';
export { toMermaid } from './toMermaid.js';
