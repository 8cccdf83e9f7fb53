import { respond } from '../respond.js';
import { Connection } from './.server/database';
import { service } from './.server/request';

export async function loader({ context, request }) {
  await service(context, Connection);
  await service(context, Connection);
  return respond(request.url);
}
