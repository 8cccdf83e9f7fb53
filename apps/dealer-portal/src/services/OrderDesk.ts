import type { Api } from './Api.ts';
import type { FailedOrders } from './FailedOrders.ts';

/** Places an order, then shows it. */
export class OrderDesk {
  private placing?: Promise<void>;

  constructor(
    private api: Api,
    private dealershipId: string,
    private failed: FailedOrders,
    private navigate: (to: string) => unknown,
    private pageLeft: AbortSignal,
  ) {}

  /** One at a time: the second half of a double click can come before the render that disables the button. */
  place(model: string): Promise<void> {
    this.placing ??= this.send(model).finally(() => {
      this.placing = undefined;
    });
    return this.placing;
  }

  private async send(model: string): Promise<void> {
    const orders = `/dealerships/${this.dealershipId}/orders`;
    this.failed.remove(this.dealershipId, model);
    try {
      await this.api.request(`${orders}?${new URLSearchParams({ model })}`, { method: 'POST' });
    } catch (error) {
      this.failed.add(this.dealershipId, model);
      throw error;
    }
    if (!this.pageLeft.aborted) await this.navigate(orders);
  }
}
