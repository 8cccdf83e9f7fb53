import { connection } from 'next/server';
import { app, Db } from '../../server/app';

export async function GET(): Promise<Response> {
  // With `cacheComponents`, the build would otherwise store one answer for good.
  await connection();
  return Response.json(app.get(Db).health);
}
