import { headers } from 'next/headers';
import { redirect } from 'next/navigation';
import { provideAsync, provideClass, token } from 'react-service-tree/core';
import type { User } from '../model';
import { Db } from './app';
import { Connection } from './database';
import { signInPath } from './returnPath';
import { Showroom } from './showroom';

export const SessionId = token<string>('SessionId');
export const CurrentUser = token<User>('CurrentUser');

/** Each request has its own of these, built when it first asks. */
export const requestServices = [
  provideClass(Connection, [Db], { dispose: (connection) => connection.release() }),
  provideAsync(CurrentUser, [Connection, SessionId], async (connection, sessionId) => {
    const user = await connection.userOf(sessionId);
    return user ?? redirect(signInPath((await headers()).get('x-path') ?? '/'));
  }),
  provideClass(Showroom, [Connection, CurrentUser]),
];
