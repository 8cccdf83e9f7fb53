import { useEffect, useState } from 'react';
import { data, Form, redirectDocument, useSearchParams } from 'react-router';
import { Connection } from '../.server/database';
import { service } from '../.server/request';
import { returnPath } from '../.server/returnPath';
import { SessionId, sessionCookie, visitCookie } from '../.server/services';
import { SessionGuard } from '../client/SessionGuard';
import type { Route } from './+types/sign-in';

export async function action({ context, request }: Route.ActionArgs) {
  const form = await request.formData();
  const name = String(form.get('name') ?? '').trim();
  if (!name) return data('Please enter a name.', { status: 400 });
  const connection = await service(context, Connection);
  const { sessionId, visit } = await connection.signIn(name);
  // Someone may have been signed in already, as in another tab.
  await connection.signOut(await service(context, SessionId));
  const headers = new Headers();
  headers.append('Set-Cookie', await sessionCookie.serialize(sessionId));
  headers.append('Set-Cookie', visitCookie(visit));
  // The page to return to may be the price list, which the router cannot render.
  return redirectDocument(returnPath(String(form.get('next'))), { headers });
}

export default function SignIn({ actionData: problem }: Route.ComponentProps) {
  const next = useSearchParams()[0].get('next') ?? '/';
  // A browser keeps the fragment through a redirect, but never sends it to the server.
  const [fragment, setFragment] = useState('');
  useEffect(() => setFragment(location.hash), []);
  return (
    <main>
      <SessionGuard />
      <h1>Showroom</h1>
      <Form method="post" replace>
        <input type="hidden" name="next" value={next + fragment} />
        <label htmlFor="name">Your name (any will do)</label>
        <input id="name" name="name" required autoComplete="off" />
        {problem && <p role="alert">{problem}</p>}
        <button type="submit">Sign in</button>
      </Form>
    </main>
  );
}
