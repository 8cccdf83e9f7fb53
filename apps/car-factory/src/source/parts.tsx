// The declarations that the JSX view prints below a layout's providers. The demo reads this file as text
// and runs none of it. Each paragraph that starts with `export` is printed if the layout needs it.
import { Component, type ReactNode, Suspense, useState } from 'react';
import { provideClass, provideValue, token, useService } from 'react-service-tree';

export interface Vehicle {
  deliver(cars: number): string;
}

export const Transporter = token<Vehicle>('Transporter');

export class Truck {
  deliver = (cars: number) => `${cars} cars by truck`;
}

export class Train {
  deliver = (cars: number) => `${cars} cars by train`;
}

export class ByLoad {
  deliver: (cars: number) => string;
  constructor(small: Vehicle, large: Vehicle) {
    this.deliver = (cars) => (cars <= 12 ? small : large).deliver(cars);
  }
}

export async function loadBarge(): Promise<Vehicle> {
  // A real app would import() the code here.
  return { deliver: (cars) => `${cars} cars by barge` };
}

export const withAudit = (inner: Vehicle): Vehicle => ({
  deliver: (cars) => `${inner.deliver(cars)}, audited`,
});

export class CarProducer {
  produce: (cars: number) => string;
  constructor(transporter: Vehicle) {
    this.produce = (cars) => transporter.deliver(cars);
  }
}

export class AssemblyLine {
  carsBuilt = 0;
}

export const Announcer = token<(news: string) => string>('Announcer');

export const banner = provideValue(Announcer, (news) => `Sent ${news}`);

export const chime = provideValue(Announcer, (news) => `♪ Sent ${news}`);

export const companyServices = [
  provideClass(Truck),
  // Bound once. Every subtree that overrides the transporter gets a producer of its own.
  provideClass(CarProducer, [Transporter]),
];

export const plantServices = [provideClass(AssemblyLine)];

export function Plant() {
  const producer = useService(CarProducer);
  const line = useService(AssemblyLine);
  const announce = useService(Announcer);
  const [status, setStatus] = useState('No orders yet');
  function ship() {
    line.carsBuilt += 7;
    setStatus(`${announce(producer.produce(7))}; ${line.carsBuilt} in all`);
  }
  return (
    <p>
      <button type="button" onClick={ship}>
        Ship
      </button>{' '}
      {status}
    </p>
  );
}

export class Card extends Component<{ title: string; children: ReactNode }, { error?: Error }> {
  state: { error?: Error } = {};
  static getDerivedStateFromError = (error: Error) => ({ error });
  render() {
    const { error } = this.state;
    return (
      <section>
        <h2>{this.props.title}</h2>
        <Suspense fallback={<p>Loading…</p>}>{error ? <p>{error.message}</p> : this.props.children}</Suspense>
      </section>
    );
  }
}
