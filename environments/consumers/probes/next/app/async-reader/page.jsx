'use client';
import { provideAsync, ServiceProvider, token, useService } from 'react-service-tree';

const Text = token('Text');
const text = provideAsync(Text, [], async () => 'loaded in a prerender');

const Reader = () => <p>{useService(Text)}</p>;

export default function Page() {
  return (
    <ServiceProvider services={text}>
      <Reader />
    </ServiceProvider>
  );
}
