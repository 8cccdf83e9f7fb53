import { redirect } from 'react-router';
import { Connection } from '../.server/database';
import { formOfThisVisit } from '../.server/forms';
import { service } from '../.server/request';
import { SessionId, sessionCookie, visitCookie } from '../.server/services';
import type { Route } from './+types/sign-out';

export async function action({ context, request }: Route.ActionArgs) {
  await formOfThisVisit(context, request);
  const connection = await service(context, Connection);
  await connection.signOut(await service(context, SessionId));
  const headers = new Headers();
  headers.append('Set-Cookie', await sessionCookie.serialize('', { maxAge: 0 }));
  headers.append('Set-Cookie', visitCookie('ended'));
  return redirect('/sign-in', { headers });
}
