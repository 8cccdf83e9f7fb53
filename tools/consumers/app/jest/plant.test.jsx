import { render } from '@testing-library/react';
import { provideValue, ServiceProvider, token, useService } from 'react-service-tree';
import { createTestScope, fake } from 'react-service-tree/testing';

const Transporter = token('Transporter');
const Plant = () => useService(Transporter).deliver(7);

test("an override beats the component's own provider", () => {
  const { wrapper } = createTestScope([
    provideValue(Transporter, fake({ deliver: (cars) => `${cars} faked` })),
  ]);
  const { container } = render(
    <ServiceProvider services={[provideValue(Transporter, null)]}>
      <Plant />
    </ServiceProvider>,
    { wrapper },
  );
  expect(container.textContent).toBe('7 faked');
});
