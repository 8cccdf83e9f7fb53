import { useMutation, useSuspenseQuery } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { abortSignal, provideClass, provideLatest, ServiceProvider, useService } from 'react-service-tree';
import { Api } from '../services/Api.ts';
import { CurrentDealership, Navigate } from '../services/bindings.ts';
import { OrderDesk } from '../services/OrderDesk.ts';
import type { Car } from '../services/types.ts';

export function Component() {
  const navigate = useNavigate();
  return (
    <ServiceProvider
      name="stock page"
      services={[
        provideLatest(Navigate, navigate),
        provideClass(OrderDesk, [Api, CurrentDealership, Navigate, abortSignal]),
      ]}
    >
      <Stock />
    </ServiceProvider>
  );
}

function Stock() {
  const api = useService(Api);
  const desk = useService(OrderDesk);
  const { id } = useService(CurrentDealership);
  const { data: cars } = useSuspenseQuery({
    queryKey: ['stock', id],
    queryFn: () => api.request<Car[]>(`/dealerships/${id}/stock`),
  });
  const order = useMutation({ mutationFn: (model: string) => desk.place(model), throwOnError: true });
  return (
    <ul>
      {cars.map(({ model, price }) => (
        <li key={model}>
          <strong>{model}</strong> €{price.toLocaleString('en')}
          <button type="button" disabled={order.isPending} onClick={() => order.mutate(model)}>
            Order
          </button>
        </li>
      ))}
    </ul>
  );
}
