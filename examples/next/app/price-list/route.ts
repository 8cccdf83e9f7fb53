import { service } from '../../server/request';
import { Showroom } from '../../server/showroom';

export async function GET(): Promise<Response> {
  const showroom = await service(Showroom);
  // Next.js marks a user's pages `no-store`, but not a handler's response. Back would show it to the next user.
  const headers = { 'Content-Type': 'text/plain; charset=utf-8', 'Cache-Control': 'no-store' };
  return new Response(showroom.priceList(), { headers });
}
