import { type NextRequest, NextResponse } from 'next/server';

/** Runs before each page, action and route handler. Next.js 15 looks for it in `middleware.ts`. */
export default function proxy(request: NextRequest): Response {
  const { pathname, search } = request.nextUrl;
  try {
    decodeURIComponent(pathname);
  } catch {
    // Next.js would answer /cars/%E0 with a 500.
    return new Response('That address is not valid.', { status: 400 });
  }
  // A layout is not told the address, which the redirect to the sign-in page needs.
  const headers = new Headers(request.headers);
  headers.set('x-path', pathname + search);
  return NextResponse.next({ request: { headers } });
}

export const config = { matcher: '/((?!_next/).*)' };
