import { useMutation, useSuspenseQuery } from '@tanstack/react-query';
import { type LoaderFunctionArgs, useNavigate } from 'react-router';
import {
  abortSignal,
  provideClass,
  provideLatest,
  ServiceProvider,
  useService,
  useServiceState,
} from 'react-service-tree';
import { forgetFailedQueries } from '../app.ts';
import { redirectIn } from '../redirects.ts';
import { Api } from '../services/Api.ts';
import { DealershipId, Navigate } from '../services/bindings.ts';
import { FailedOrders } from '../services/FailedOrders.ts';
import { OrderDesk } from '../services/OrderDesk.ts';
import type { Car } from '../services/types.ts';

export const loader = ({ request }: LoaderFunctionArgs) => forgetFailedQueries(request);

export function Component() {
  const navigate = useNavigate();
  return (
    <ServiceProvider
      name="stock page"
      services={[
        provideLatest(Navigate, navigate),
        provideClass(OrderDesk, [Api, DealershipId, FailedOrders, Navigate, abortSignal]),
      ]}
    >
      <Stock />
    </ServiceProvider>
  );
}

function Stock() {
  const api = useService(Api);
  const desk = useService(OrderDesk);
  const id = useService(DealershipId);
  const failed = useServiceState(FailedOrders).filter(({ dealershipId }) => dealershipId === id);
  const { data: cars } = useSuspenseQuery({
    queryKey: ['stock', id],
    queryFn: () => api.request<Car[]>(`/dealerships/${id}/stock`),
  });
  const order = useMutation({
    mutationFn: (model: string) => desk.place(model),
    throwOnError: (error) => !!redirectIn(error),
  });
  return (
    <ul>
      {cars.map(({ model, price }) => (
        <li key={model}>
          <strong>{model}</strong> €{price.toLocaleString('en')}
          <button type="button" disabled={order.isPending} onClick={() => order.mutate(model)}>
            Order
          </button>
          {failed.some((car) => car.model === model) && (
            <p role="alert">The order failed. Please try again.</p>
          )}
        </li>
      ))}
    </ul>
  );
}
