/** Stands for your database and its driver. It keeps everything in memory, and takes its time. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Car, Offer, User } from '../model';

const CARS = [
  { id: 'drifter', name: 'Drifter', price: 24_000 },
  { id: 'hauler', name: 'Hauler', price: 38_000 },
  { id: 'comet', name: 'Comet', price: 52_000 },
];

export class Database {
  readonly sessions = new Map<string, User>();
  readonly reservations = new Map<string, Set<string>>();
  readonly health = {
    startedAt: new Date().toISOString(),
    connections: { opened: 0, released: 0 },
    queries: {} as Record<string, number>,
  };
}

export class Connection {
  private readonly released = new AbortController();

  constructor(private readonly db: Database) {
    db.health.connections.opened++;
  }

  /** Running and later queries fail. */
  release(): void {
    this.db.health.connections.released++;
    this.released.abort();
  }

  /** Believes any name. Starts a new session. */
  async signIn(name: string): Promise<{ sessionId: string; visit: string }> {
    await this.query('signIn');
    const [sessionId, visit] = [crypto.randomUUID(), crypto.randomUUID()];
    this.db.sessions.set(sessionId, { id: name.toLowerCase(), name, visit });
    return { sessionId, visit };
  }

  async signOut(sessionId: string): Promise<void> {
    await this.query('signOut');
    this.db.sessions.delete(sessionId);
  }

  async userOf(sessionId: string): Promise<User | undefined> {
    await this.query('user');
    return this.db.sessions.get(sessionId);
  }

  async carsFor(userId: string): Promise<Car[]> {
    await this.query('cars');
    const reserved = this.db.reservations.get(userId);
    return CARS.map((car) => ({ ...car, isReserved: !!reserved?.has(car.id) }));
  }

  /** Slow, so that pages stream it. */
  async offerFor(userId: string): Promise<Offer> {
    await this.query('offer', 600);
    const reserved = this.db.reservations.get(userId)?.size ?? 0;
    return { code: `for-${userId}`, percent: 5 + reserved };
  }

  async reserve(userId: string, carId: string): Promise<void> {
    await this.query('reserve');
    this.db.reservations.set(userId, new Set(this.db.reservations.get(userId)).add(carId));
  }

  private async query(name: string, milliseconds = 20): Promise<void> {
    const { queries } = this.db.health;
    queries[name] = (queries[name] ?? 0) + 1;
    await sleep(milliseconds, undefined, { signal: this.released.signal });
  }
}
