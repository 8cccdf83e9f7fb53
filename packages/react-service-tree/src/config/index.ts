export { type ConfigInput, parseConfig } from './parseConfig.js';
export { type Catalog, servicesFromConfig } from './servicesFromConfig.js';
