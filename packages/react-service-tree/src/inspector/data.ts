export { type Explanation, explain } from './reports/explain.js';
export { type BindingReport, inspect, type ScopeReport, type ServiceState } from './reports/inspect.js';
export { toMermaid } from './reports/toMermaid.js';
