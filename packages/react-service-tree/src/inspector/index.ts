export * from './data.js';
export { ServiceInspector, type ServiceInspectorProps } from './ServiceInspector.js';
