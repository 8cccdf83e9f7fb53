import type { Api } from './Api.ts';
import { Store } from './Store.ts';
import type { Order } from './types.ts';

type State = { status: 'connecting' | 'live' | 'offline'; orders: Order[] };

/** The latest orders of one dealership. */
export class OrderFeed extends Store<State> {
  private socket?: WebSocket;

  constructor(
    private api: Api,
    private dealershipId: string,
  ) {
    super({ status: 'connecting', orders: [] });
  }

  /** Returns how to disconnect. */
  connect(): () => void {
    this.socket = this.api.openSocket(`/dealerships/${this.dealershipId}/orders`);
    this.socket.onmessage = ({ data }) => this.setState({ status: 'live', orders: JSON.parse(data) });
    this.socket.onclose = () => this.setState({ ...this.getState(), status: 'offline' });
    return () => this.disconnect();
  }

  reconnect(): void {
    this.disconnect();
    this.setState({ ...this.getState(), status: 'connecting' });
    this.connect();
  }

  private disconnect(): void {
    const { socket } = this;
    if (!socket) return;
    socket.onmessage = socket.onclose = null;
    // Browsers warn of a socket that is closed during its handshake.
    if (socket.readyState === WebSocket.CONNECTING) socket.onopen = () => socket.close();
    else socket.close();
  }
}
