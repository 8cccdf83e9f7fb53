import { renderRoot, taking } from '../values/effects.ts';
import type { Value } from '../values/types.ts';
import { OPAQUE, openObject, UNDEFINED } from '../values/values.ts';
import { HARMLESS, IDENTITY } from './globals.ts';
import { react } from './react.ts';

const rendersArgument = (position: number, result: Value): Value =>
  taking(position + 1, (args, run) => {
    renderRoot(args[position] ?? UNDEFINED, run);
    return result;
  });

const render = rendersArgument(0, OPAQUE);
const ROOT = openObject({ render, unmount: HARMLESS });

export const reactDom: Record<string, Value> = {
  createRoot: taking(0, () => ROOT),
  hydrateRoot: rendersArgument(1, ROOT),
  createPortal: IDENTITY,
  flushSync: react.startTransition as Value,
  render,
  hydrate: render,
  renderToString: render,
  renderToStaticMarkup: render,
  renderToPipeableStream: render,
  renderToReadableStream: render,
};
