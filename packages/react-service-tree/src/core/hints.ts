import type { Details, ServiceErrorCode } from './ServiceError.js';

/** Development only: a sentence on what happened and how to fix it. */
export function hintFor(code: ServiceErrorCode, path: readonly string[]): string | undefined {
  const key = path.at(-1);
  const hints: Partial<Record<ServiceErrorCode, string>> = {
    missing: `Nothing provides ${key} here. Add a binding to one of these scopes, check their "inherit" lists, or ask for optional(${key}). Two tokens with one name are different keys.`,
    'no-provider': `There is no <ServiceProvider> above the component that uses ${key}. A provider serves its children, not the component that renders it.`,
    cycle: `These services depend on each other. Move what they share into a service of its own; to reach the same key in the scope above, use inherited(${key}) or decorate().`,
    'too-deep': 'A chain of dependencies may be at most 1,000 services long.',
    duplicate: `One list holds two different bindings for ${key}. Remove one, tell them apart with named(), or override it in a nested scope.`,
    sealed: `${key} is sealed in a scope above, so it cannot be overridden or decorated here.`,
    disposed: 'The scope has been disposed. Something kept it, or its locator, longer than its owner lived.',
    factory: `Building ${key} failed. The original error is this one's "cause".`,
    loading: `${key} is still loading. Await getAsync(), or call useService() under <Suspense>.`,
    unstable: `${key} starts loading again on every render attempt, because the bindings around it differ each time. Define them outside the component, give inline functions and objects "inputs: [...]", or put <Suspense> inside the provider.`,
    mount: `The onMount of ${key}, or its cleanup, threw. The original error is this one's "cause".`,
    dispose: `The disposer of ${key} failed; the other disposers still ran.`,
  };
  return hints[code];
}

/** Development only: the lines of a message that follow the code and the path. */
export function explainError({ scopes, cause, hint }: Details): string {
  const causeText = typeof cause === 'string' ? cause : (cause as Error | undefined)?.message;
  return [scopes?.length && `Scopes: ${scopes.join(', ')}`, causeText, hint].filter(Boolean).join('\n');
}
