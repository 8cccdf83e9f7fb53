import { index, layout, type RouteConfig, route } from '@react-router/dev/routes';

export default [
  layout('routes/signed-in.tsx', [
    index('routes/cars.tsx'),
    route('cars/:id', 'routes/car.tsx'),
    route('refused', 'routes/refused.tsx'),
  ]),
  route('sign-in', 'routes/sign-in.tsx'),
  route('sign-out', 'routes/sign-out.ts'),
  route('price-list', 'routes/price-list.ts'),
  route('health', 'routes/health.ts'),
] satisfies RouteConfig;
