import { useMatch } from 'react-router';
import { useService, useServiceState } from 'react-service-tree';
import { FailedOrders } from '../services/FailedOrders.ts';
import { useDealerships } from './useDealerships.ts';

/** Tells of failed orders on every page but the stock page that they came from, which does so beside the car. */
export function OrderNotices() {
  const failed = useService(FailedOrders);
  const dealerships = useDealerships();
  const stockShown = useMatch('/dealerships/:id')?.params.id;
  return useServiceState(FailedOrders)
    .filter(({ dealershipId }) => dealershipId !== stockShown)
    .map(({ dealershipId, model }) => (
      <p key={`${dealershipId}/${model}`} className="notice" role="alert">
        The order failed: {model}, for {dealerships.find(({ id }) => id === dealershipId)?.town}.
        <button type="button" onClick={() => failed.remove(dealershipId, model)}>
          Dismiss
        </button>
      </p>
    ));
}
