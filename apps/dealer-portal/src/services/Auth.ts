/** Knows who is signed in to this tab. */
export class Auth {
  /** A duplicated tab starts with a copy of the token, so tabs tell each other of each token that ends. */
  private tabs = new BroadcastChannel('ended sessions');

  constructor(private storage: Storage) {}

  get token(): string | null {
    return this.storage.getItem('token');
  }

  /** Ends the session before, once the new one is certain. */
  async signIn(account: string, signal: AbortSignal): Promise<void> {
    const url = `/api/session?${new URLSearchParams({ account })}`;
    const response = await fetch(url, { method: 'POST', signal });
    if (!response.ok) throw response;
    const token = await response.json();
    this.signOut();
    this.storage.setItem('token', token);
  }

  /** Does not wait for the server, so that the page goes at once. */
  signOut(): void {
    if (!this.token) return;
    const headers = { authorization: `Bearer ${this.token}` };
    this.forget(this.token);
    fetch('/api/session', { method: 'DELETE', headers, keepalive: true }).catch(console.error);
  }

  /** Takes the token, since a late answer to one session must not end the next. */
  forget(token: string): void {
    if (token !== this.token) return;
    this.storage.removeItem('token');
    this.tabs.postMessage(token);
  }

  /** Calls `listener` once this tab is signed out because another tab has ended the same session. */
  onEndedElsewhere(listener: () => void): void {
    this.tabs.addEventListener('message', ({ data: token }) => {
      if (token !== this.token) return;
      this.storage.removeItem('token');
      listener();
    });
  }
}
