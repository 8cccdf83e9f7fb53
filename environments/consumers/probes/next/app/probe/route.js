import { respond } from '../../respond.js';
import { Connection } from '../../server/database';
import { service } from '../../server/request';

export async function GET(request) {
  await service(Connection);
  await service(Connection);
  return respond(request.url);
}
