import { createContext, type MiddlewareFunction, type RouterContextProvider } from 'react-router';
import { createScope, provideValue, type QueryLike, type Scope, ServiceError } from 'react-service-tree/core';
import { app } from './app';
import { requestServices } from './services';

const scopeContext = createContext<Scope>();

export const requestScope: MiddlewareFunction<Response> = async ({ request, url, context }, next) => {
  const services = [provideValue(Request, request), provideValue(URL, url), requestServices];
  const scope = createScope(services, { parent: app });
  const dispose = () => scope.dispose().catch(console.error);
  context.set(scopeContext, scope);
  request.signal.addEventListener('abort', dispose);
  const response = await next();
  if (!response.body || request.method === 'HEAD') {
    dispose();
    return response;
  }
  // The body may still be streaming. The buffer lets it end even if nobody reads it.
  const { readable, writable } = new TransformStream({}, {}, { highWaterMark: 1000 });
  response.body.pipeTo(writable).then(dispose, dispose);
  return new Response(readable, response);
};

export async function service<T>(context: Readonly<RouterContextProvider>, query: QueryLike<T>): Promise<T> {
  try {
    return await context.get(scopeContext).getAsync(query);
  } catch (error) {
    // The router looks for the redirect() or data() that a factory threw, which is the error's cause.
    throw error instanceof ServiceError ? (error.cause ?? error) : error;
  }
}
