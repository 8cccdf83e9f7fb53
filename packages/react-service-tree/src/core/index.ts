export type {
  AsyncOptions,
  Binding,
  BindingOptions,
  BuildOptions,
  Deps,
  Fix,
  Lifetime,
  Services,
} from './bindings/binding.js';
export { type Constant, constant } from './bindings/constant.js';
export { defineServices } from './bindings/defineServices.js';
export {
  provideAlias,
  provideAsync,
  provideClass,
  provideFactory,
  provideLatest,
  provideValue,
} from './bindings/provide.js';
export { ServiceError, type ServiceErrorCode } from './errors/ServiceError.js';
export { given, type Parameter, parameter } from './features/ids/parameter.js';
export { type OnDemand, onDemand } from './features/onDemand.js';
export { reload } from './features/reload/reload.js';
export { reset } from './features/reload/reset.js';
export { retain } from './features/retain.js';
export { abortSignal, requester } from './instances/dependantQueries.js';
export { named, token } from './keys/token.js';
export type {
  AnyKey,
  Key,
  KeyLike,
  KeyOf,
  NeedOf,
  Query,
  QueryLike,
  ServiceClass,
  ServiceOf,
  ServicesOf,
  Token,
} from './keys/types.js';
export { decorate } from './lookup/decorate.js';
export { type Above, all, inherited, optional, own } from './lookup/queries.js';
export { createScope, type Scope, type ScopeOptions } from './scopes/createScope.js';
export type { Locator } from './scopes/locator.js';
export { type Problem, type ValidateOptions, validate } from './scopes/validate.js';
