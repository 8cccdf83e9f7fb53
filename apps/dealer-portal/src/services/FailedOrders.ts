import { Store } from './Store.ts';

type FailedOrder = { dealershipId: string; model: string };

/** Belongs to the session, since an order can fail after its page, or its dealership, has been left. */
export class FailedOrders extends Store<FailedOrder[]> {
  constructor() {
    super([]);
  }

  add(dealershipId: string, model: string): void {
    this.setState([...this.without(dealershipId, model), { dealershipId, model }]);
  }

  remove(dealershipId: string, model: string): void {
    this.setState(this.without(dealershipId, model));
  }

  private without(dealershipId: string, model: string): FailedOrder[] {
    return this.getState().filter((order) => order.dealershipId !== dealershipId || order.model !== model);
  }
}
