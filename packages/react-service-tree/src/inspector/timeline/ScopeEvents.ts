/** Turns the engine's notices about owners into events: a binding has changed, or a scope has ended. */
import type { Version, VersionOwner } from '../../core/scopes/version.js';
import { bindingChanges } from './bindingChanges.js';
import type { EventLog } from './events.js';
import { reasonToEnd } from './reasons.js';

/** An owner has lost its last version and its children by the time that it tells of a change. */
interface Known {
  version?: Version;
  readonly children: Set<VersionOwner>;
}

export class ScopeEvents {
  private readonly known = new WeakMap<VersionOwner, Known>();
  private readonly log: EventLog;

  constructor(log: EventLog) {
    this.log = log;
  }

  /** Notes a committed version. */
  remember(version: Version): void {
    const { owner } = version;
    this.knownOf(owner).version = version;
    if (owner.parent) this.knownOf(owner.parent).children.add(owner);
  }

  record(owner: VersionOwner): void {
    if (owner.isClosed) this.end(owner);
    else if (owner.current) {
      this.compare(owner.current);
      this.remember(owner.current);
    }
  }

  private knownOf(owner: VersionOwner): Known {
    const known = this.known.get(owner) ?? { children: new Set() };
    this.known.set(owner, known);
    return known;
  }

  private compare(after: Version): void {
    const before = this.knownOf(after.owner).version;
    for (const facts of before ? bindingChanges(before, after) : []) this.log.count(after.owner, facts);
  }

  /** Only the outermost of the owners that close together gives notice. One that never committed has no event. */
  private end(outermost: VersionOwner): void {
    const owners = this.known.has(outermost) ? [outermost] : [];
    for (const owner of owners) for (const child of this.knownOf(owner).children) owners.push(child);
    for (const owner of owners.reverse()) {
      this.known.delete(owner);
      this.log.add(owner, { kind: 'ended', key: '', reason: reasonToEnd(outermost) });
    }
    if (outermost.parent) this.known.get(outermost.parent)?.children.delete(outermost);
  }
}
