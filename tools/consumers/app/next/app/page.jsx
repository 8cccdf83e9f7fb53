import { Suspense } from 'react';
import { createScope, provideValue } from 'react-service-tree';
import { Vehicle } from './keys.js';
import { Plant, Region } from './Region.jsx';

export default async function Page({ searchParams }) {
  const scope = createScope([provideValue(Vehicle, (await searchParams).vehicle)]);
  const vehicle = scope.get(Vehicle);
  await scope.dispose();
  return (
    <Suspense fallback="loading">
      <Region vehicle={vehicle}>
        <Plant />
      </Region>
    </Suspense>
  );
}
