export * from './data.js';
export { FloatingInspector, type FloatingInspectorProps } from './floating/FloatingInspector.js';
export { ServiceInspector, type ServiceInspectorProps } from './panel/ServiceInspector.js';
