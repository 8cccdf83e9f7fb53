import { useServiceState } from 'react-service-tree';
import { OrderFeed } from '../services/OrderFeed.ts';

export function Component() {
  const orders = useServiceState(OrderFeed, (feed) => feed.orders);
  if (!orders.length) return <p>No orders yet. They appear here as they come in.</p>;
  return (
    <ul>
      {orders.map(({ number, model, source }) => (
        <li key={number}>
          <strong>{model}</strong> No. {number}, from the {source}
        </li>
      ))}
    </ul>
  );
}
