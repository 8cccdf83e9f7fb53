// The 'use client' directive stands in each file below, so Server Components can import the core from here.
export * from '../core/index.js';
export { useLocator } from './hooks/useLocator.js';
export { type Reload, useReload } from './hooks/useReload.js';
export { useService } from './hooks/useService.js';
export { useServiceState } from './hooks/useServiceState.js';
export { type ServiceStatus, useServiceStatus } from './hooks/useServiceStatus.js';
export { useServices } from './hooks/useServices.js';
export { withServices } from './hooks/withServices.js';
export { ServiceProvider, type ServiceProviderProps } from './provider/ServiceProvider.js';
