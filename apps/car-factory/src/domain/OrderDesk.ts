import type { AssemblyLine } from './AssemblyLine.ts';
import type { CarProducer, Order } from './CarProducer.ts';
import type { Dispatch } from './Dispatch.ts';

/** Takes one plant's orders. */
export class OrderDesk {
  constructor(
    private readonly producer: CarProducer,
    private readonly line: AssemblyLine,
    private readonly dispatch: Dispatch,
  ) {}

  place(order: Order, plant: string): void {
    const consignment = this.producer.produce(order);
    this.line.record(consignment);
    this.dispatch.send(consignment, plant);
  }
}
