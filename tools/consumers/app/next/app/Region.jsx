'use client';
import { useEffect, useState } from 'react';
import { provideAsync, provideValue, ServiceProvider, useService } from 'react-service-tree';
import { Transporter, Vehicle } from './keys.js';

const transporter = provideAsync(Transporter, [Vehicle], async (vehicle) => {
  globalThis.loads = (globalThis.loads ?? 0) + 1;
  await new Promise((resolve) => setTimeout(resolve, 100));
  return { deliver: (cars) => `${cars} cars by ${vehicle}` };
});

export function Region({ vehicle, children }) {
  return (
    <ServiceProvider services={[provideValue(Vehicle, vehicle), transporter]}>{children}</ServiceProvider>
  );
}

export function Plant() {
  const { deliver } = useService(Transporter);
  const [cars, setCars] = useState(7);
  useEffect(() => setCars(74), []);
  return <p>{deliver(cars)}</p>;
}
