import { createCookie, replace } from 'react-router';
import { provideAsync, provideClass, token } from 'react-service-tree/core';
import type { User } from '../model';
import { Db } from './app';
import { Connection } from './database';
import { signInPath } from './returnPath';
import { Showroom } from './showroom';

export const sessionCookie = createCookie('session', { httpOnly: true, sameSite: 'lax' });
/** Written by hand, since `createCookie` encodes its value and `SessionGuard` reads this one as it is. */
export const visitCookie = (visit: string): string => `visit=${visit}; Path=/; SameSite=Lax`;

export const SessionId = token<string>('SessionId');
export const CurrentUser = token<User>('CurrentUser');

/** Each request has its own of these, built when it first asks. */
export const requestServices = [
  provideClass(Connection, [Db], { dispose: (connection) => connection.release() }),
  provideAsync(SessionId, [Request], async ({ headers }) => {
    return (await sessionCookie.parse(headers.get('Cookie'))) ?? '';
  }),
  provideAsync(CurrentUser, [Connection, SessionId, URL], async (connection, sessionId, url) => {
    const user = await connection.userOf(sessionId);
    // A redirect that adds nothing to the history, where it would undo each Back.
    if (!user) throw replace(signInPath(url.href));
    return user;
  }),
  provideClass(Showroom, [Connection, CurrentUser]),
];
