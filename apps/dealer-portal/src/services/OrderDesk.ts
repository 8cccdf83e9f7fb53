import type { Api } from './Api.ts';
import type { Dealership } from './types.ts';

/** Places an order, then shows it. */
export class OrderDesk {
  constructor(
    private api: Api,
    private dealership: Dealership,
    private navigate: (to: string) => unknown,
    private pageLeft: AbortSignal,
  ) {}

  async place(model: string): Promise<void> {
    const orders = `/dealerships/${this.dealership.id}/orders`;
    await this.api.request(`${orders}?${new URLSearchParams({ model })}`, { method: 'POST' });
    if (!this.pageLeft.aborted) this.navigate(orders);
  }
}
