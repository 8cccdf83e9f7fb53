/**
 * Splits a search into words, and adds the manual's word for each synonym in it.
 * VitePress sends this function to the browser as text, so it can use nothing from outside itself.
 */
export function searchWords(query: string): string[] {
  const synonyms: Record<string, RegExp> = {
    'signing out': /\b(log(ging)?[ -]?(out|off)|sign[ -]?(out|off))\b/,
    'signing session': /\b(log(ging)?[ -]?(in|on)|sign[ -]?in|auth|authentication)\b/,
    dispose: /\b(destroy|destructor|tear[ -]?down|clean[ -]?up)\b/,
    reloading: /\b(refresh|refetch|invalidate|revalidate)\b/,
    testing: /\b(mock(s|ing)?|stubs?|fakes?|spy)\b/,
    server: /\b(ssr|rsc)\b/,
    inspector: /\b(dev[ -]?tools?|debug(ger|ging)?)\b/,
    cycle: /\bcircular\b/,
    scope: /\b(container|injector)\b/,
    binding: /\b(register|registration)\b/,
    decorate: /\b(interceptors?|middleware)\b/,
    'moving context': /\b(migrate|migrating|migration)\b/,
    stores: /\bstate management\b/,
    async: /\b(lazy|code[ -]?splitting)\b/,
    benchmarks: /\b(performance|perf|speed)\b/,
    'next.js': /\bnextjs\b/,
    lifecycle: /\b(life cycle|init|initiali[sz]e)\b/,
  };
  const added = Object.entries(synonyms).flatMap(([ours, theirs]) =>
    theirs.test(query.toLowerCase()) ? ours : [],
  );
  // As the index was split.
  return [query, ...added].join(' ').split(/[\s\p{P}]+/u);
}
