import { useFetcher } from 'react-router';
import type { Car } from '../model';
import { VisitField } from './VisitField';

export function ReserveForm({ car }: { car: Car }) {
  const fetcher = useFetcher<{ hasFailed: boolean }>();
  return (
    <>
      <fetcher.Form method="post">
        <VisitField />
        <input type="hidden" name="car" value={car.id} />
        <button type="submit" disabled={car.isReserved}>
          {car.isReserved ? 'Reserved' : 'Reserve'}
        </button>
      </fetcher.Form>
      {fetcher.state === 'idle' && fetcher.data?.hasFailed && (
        <p role="alert">The reservation failed. Please try again.</p>
      )}
    </>
  );
}
