import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { app, Db } from '../../server/app';
import { Connection } from '../../server/database';
import { service } from '../../server/request';

/** Asks for its first service when the client has left. Counts its steps among the queries. */
export async function GET(request) {
  const { queries } = app.get(Db).health;
  queries.late = 1;
  await once(request.signal, 'abort');
  await sleep(20);
  await service(Connection);
  queries.late = 2;
  return new Response();
}
