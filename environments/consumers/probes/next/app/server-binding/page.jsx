import { connection } from 'next/server';
import { provideValue, ServiceProvider } from 'react-service-tree';
import { User } from './keys.js';
import { Name, Outer } from './parts.jsx';

export default async function Page() {
  // Prerendering would fail the build.
  await connection();
  return (
    <Outer>
      <ServiceProvider services={[provideValue(User, 'the inner user')]}>
        <Name />
      </ServiceProvider>
    </Outer>
  );
}
