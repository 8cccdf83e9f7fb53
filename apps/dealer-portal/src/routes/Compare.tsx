import { type LoaderFunctionArgs, useFetcher } from 'react-router';
import { given, reset, useService } from 'react-service-tree';
import { app, load, tokenFor } from '../app.ts';
import { redirectIn } from '../redirects.ts';
import { CurrentDealership, DealershipId, SessionToken } from '../services/bindings.ts';
import { useDealerships } from './useDealerships.ts';

/** Loads another dealership beside the one on screen. A visit to it soon after finds it loaded. */
export async function loader({ params, request }: LoaderFunctionArgs) {
  const token = tokenFor(request);
  const query = given(DealershipId, params.id as string, CurrentDealership);
  // An earlier comparison stays loaded for 30 seconds, and would give its old figure.
  reset(app, given(SessionToken, token, query));
  try {
    return { token, other: await load(request, query) };
  } catch (error) {
    // What a fetcher throws takes the place of the page.
    if (redirectIn(error)) throw error;
    return { token, other: null };
  }
}

/** The only actions change the user, who has no use for the last one's comparison. */
export const shouldRevalidate = () => false;

export function Compare() {
  const here = useService(DealershipId);
  const others = useDealerships().filter(({ id }) => id !== here);
  const token = useService(SessionToken);
  const { data, state, load } = useFetcher<typeof loader>();
  // A page stays while the next user's loads, and its fetcher then answers for that user.
  const other = data?.token === token ? data.other : undefined;
  return (
    <p aria-live="polite" aria-busy={state !== 'idle'}>
      {others.map(({ id, town }) => (
        <button key={id} type="button" onClick={() => load(`/compare/${id}`)}>
          Compare with {town}
        </button>
      ))}
      {other && (
        <span>
          Sold in {other.town}: {other.sold}
        </span>
      )}
      {other === null && <span role="alert">That figure could not be loaded.</span>}
    </p>
  );
}
