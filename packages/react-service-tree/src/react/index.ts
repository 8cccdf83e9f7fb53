// The 'use client' directive stands in each file below, so Server Components can import the core from here.
export * from '../core/index.js';
export { ServiceProvider, type ServiceProviderProps } from './ServiceProvider.js';
export { useLocator } from './useLocator.js';
export { useService } from './useService.js';
export { useServiceState } from './useServiceState.js';
export { useServices } from './useServices.js';
export { withServices } from './withServices.js';
