import { reset, useLocator, useServiceState } from 'react-service-tree';
import { OrderFeed } from '../services/OrderFeed.ts';

export function Component() {
  const locator = useLocator();
  const { status, orders } = useServiceState(OrderFeed);
  return (
    <>
      {status === 'connecting' && <p>Loading the orders…</p>}
      {status === 'live' && !orders.length && <p>No orders yet. They appear here as they come in.</p>}
      {status === 'offline' && (
        <p className="notice" role="alert">
          {orders.length ? 'Newer orders could not be loaded.' : 'The orders could not be loaded.'}
          <button type="button" onClick={() => reset(locator, OrderFeed)}>
            Try again
          </button>
        </p>
      )}
      <ul>
        {orders.map(({ number, model, source }) => (
          <li key={number}>
            <strong>{model}</strong> No. {number}, from the {source}
          </li>
        ))}
      </ul>
    </>
  );
}
