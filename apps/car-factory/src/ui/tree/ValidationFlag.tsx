import type { ReactNode } from 'react';
import { type Services, useLocator, validate } from 'react-service-tree';

/** Checks a plant's bindings against the providers above it. That builds nothing, so it works while paused. */
export function ValidationFlag({ services }: { services: Services }): ReactNode {
  const [problem] = validate(services, { parent: useLocator() });
  return problem && <p className="flag">Check failed: needs {problem.path.at(-1)}</p>;
}
