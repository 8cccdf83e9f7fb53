import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { renderToPipeableStream } from 'react-dom/server';

/** The text of a page that a streaming server has rendered to its end. Rejects with its first error. */
export const stream = (ui) =>
  new Promise((resolve, onError) => {
    const { pipe } = renderToPipeableStream(ui, {
      onAllReady: () => resolve(text(pipe(new PassThrough()))),
      onError,
    });
  }).then((html) => html.replace(/<[^>]*>/g, '').replaceAll('&#x27;', "'"));
