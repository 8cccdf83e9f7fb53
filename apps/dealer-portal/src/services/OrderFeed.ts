import type { Api } from './Api.ts';
import { Store } from './Store.ts';
import type { Order } from './types.ts';

type State = { status: 'connecting' | 'live' | 'offline'; orders: Order[] };

/** The latest orders of one dealership. */
export class OrderFeed extends Store<State> {
  constructor(
    private api: Api,
    private dealershipId: string,
  ) {
    super({ status: 'connecting', orders: [] });
  }

  /** Returns how to disconnect. */
  connect(): () => void {
    const socket = this.api.openSocket(`/dealerships/${this.dealershipId}/orders`);
    socket.onmessage = ({ data }) => this.setState({ status: 'live', orders: JSON.parse(data) });
    socket.onclose = () => this.setState({ ...this.getState(), status: 'offline' });
    return () => {
      socket.onmessage = socket.onclose = null;
      // Browsers warn of a socket that is closed during its handshake.
      if (socket.readyState === WebSocket.CONNECTING) socket.onopen = () => socket.close();
      else socket.close();
    };
  }
}
