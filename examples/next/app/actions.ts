'use server';
import { revalidatePath } from 'next/cache';
import { cookies } from 'next/headers';
import { RedirectType, redirect } from 'next/navigation';
import { Connection } from '../server/database';
import { service } from '../server/request';
import { returnPath } from '../server/returnPath';
import { CurrentUser, SessionId } from '../server/services';
import { Showroom } from '../server/showroom';

/** Another tab may have signed someone else in since the form's page was rendered. */
async function refuseOtherVisit(form: FormData): Promise<void> {
  const user = await service(CurrentUser);
  if (form.get('visit') !== user.visit) redirect('/refused');
}

/** Returns what is wrong with the form, if it does not redirect. */
export async function signIn(_lastProblem: string, form: FormData): Promise<string> {
  const name = String(form.get('name') ?? '').trim();
  if (!name) return 'Please enter a name.';
  const connection = await service(Connection);
  const { sessionId, visit } = await connection.signIn(name);
  // Someone may have been signed in already, as in another tab.
  await connection.signOut(await service(SessionId));
  const jar = await cookies();
  jar.set('session', sessionId, { httpOnly: true, sameSite: 'lax' });
  jar.set('visit', visit, { sameSite: 'lax' });
  redirect(returnPath(String(form.get('next'))), RedirectType.replace);
}

export async function signOut(form: FormData): Promise<void> {
  await refuseOtherVisit(form);
  const connection = await service(Connection);
  await connection.signOut(await service(SessionId));
  const jar = await cookies();
  jar.delete('session');
  jar.set('visit', 'ended', { sameSite: 'lax' });
  redirect('/sign-in');
}

export async function reserve(form: FormData): Promise<void> {
  await refuseOtherVisit(form);
  const showroom = await service(Showroom);
  await showroom.reserve(String(form.get('car')));
  revalidatePath('/');
}
