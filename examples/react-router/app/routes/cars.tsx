import { data } from 'react-router';
import { formOfThisVisit } from '../.server/forms';
import { service } from '../.server/request';
import { Showroom } from '../.server/showroom';
import { Stock } from '../client/Stock';
import type { Route } from './+types/cars';

export async function loader({ context }: Route.LoaderArgs) {
  const showroom = await service(context, Showroom);
  const offer = showroom.offer();
  // Disposal makes it fail, and if the client has left, nothing else listens.
  offer.catch(() => {});
  return { cars: await showroom.cars(), offer };
}

export async function action({ context, request }: Route.ActionArgs) {
  const form = await formOfThisVisit(context, request);
  const showroom = await service(context, Showroom);
  await showroom.reserve(String(form.get('car')));
}

/** Left to the router, a failure would replace the page. An error status also keeps the loaders from running. */
export async function clientAction({ serverAction }: Route.ClientActionArgs) {
  try {
    await serverAction();
    return { hasFailed: false };
  } catch (error) {
    // A redirect is thrown too.
    if (error instanceof Response) throw error;
    return data({ hasFailed: true }, { status: 503 });
  }
}

export default function Cars({ loaderData }: Route.ComponentProps) {
  return (
    <>
      <h1>Our cars</h1>
      <Stock cars={loaderData.cars} offer={loaderData.offer} />
      <a href="/price-list">Price list as text</a>
    </>
  );
}
