import type { AssemblyLine } from './AssemblyLine.ts';
import type { Consignment } from './CarProducer.ts';
import type { Dispatch } from './Dispatch.ts';
import type { Site } from './Site.ts';

/** Books what one plant has produced, and hands it to the company's dispatch. */
export class OrderDesk {
  constructor(
    private readonly plant: Site,
    private readonly line: AssemblyLine,
    private readonly dispatch: Dispatch,
  ) {}

  send(consignment: Consignment): void {
    consignment.desk.book(consignment.count);
    this.line.record(this.dispatch.send(consignment, this.plant));
  }
}
