/** Development only: a sentence on what happened and how to fix it. */
export function hintFor(code: string, path: readonly string[]): string | undefined {
  const key = path[path.length - 1];
  const hints: Record<string, string> = {
    missing: `Nothing provides ${key} here. Add a binding to one of these scopes, check their "inherit" lists, or ask for optional(${key}). A component cannot use what it provides itself: a provider serves its children. Two tokens with one name are different keys.`,
    'no-provider': `There is no <ServiceProvider> above the component that uses ${key}. A provider serves its children, not the component that renders it.`,
    cycle: `These services depend on each other. Move what they share into a service of its own; to reach the same key in the scope above, use inherited(${key}) or decorate().`,
    'too-deep': 'A chain of dependencies may be at most 1,000 services long.',
    duplicate: `One list holds two different bindings for ${key}. Remove one, tell them apart with named(), or override it in a nested scope.`,
    sealed: `${key} is sealed in a scope above, so it cannot be overridden or decorated here.`,
    disposed: 'The scope has been disposed. Something kept it, or its locator, longer than its owner lived.',
    factory: `Building ${key} failed. The original error is this one's "cause".`,
    loading: `${key} is still loading. Await getAsync(), or call useService() under <Suspense>.`,
    mount: `The onMount of ${key}, or its cleanup, failed. The original error is this one's "cause".`,
    dispose: `The disposer of ${key} failed; the other disposers still ran.`,
  };
  return hints[code];
}

interface Facts {
  scopes?: readonly string[];
  cause?: unknown;
  hint?: string | undefined;
}

/** Development only: the lines of a message that follow the code and the path. */
export function explainError(code: string, { scopes, cause, hint }: Facts): string {
  const causeText = typeof cause === 'string' ? cause : (cause as Error | undefined)?.message;
  const pointer = `See "${code}" under Troubleshooting in the manual of react-service-tree.`;
  return [scopes?.length && `Scopes: ${scopes.join(', ')}`, causeText, hint, pointer]
    .filter(Boolean)
    .join('\n');
}
