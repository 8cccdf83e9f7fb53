/**
 * The render graph. A place points to the places directly above it, and is shared by every path through it,
 * so the graph grows with the source and not with the number of paths.
 */
import type { Frame, Key, Query } from './services.ts';

export type Role =
  /** An element or a list, which changes nothing. */
  | { kind: 'plain' }
  /** The top of a component, a hook or another function. */
  | { kind: 'function'; name: string | undefined }
  | { kind: 'root' }
  /** The top of something that was handed to code which the check cannot follow. It may be rendered anywhere. */
  | { kind: 'lost'; reason: string }
  /** Only some renders come this way. */
  | { kind: 'condition'; tests: readonly Read[] }
  /** There may be providers here that the check cannot see. */
  | { kind: 'doubt'; reason: string }
  | { kind: 'context'; key: Key }
  | { kind: 'services'; frame: () => Frame }
  /** Services come from `lender`, and not from above. */
  | { kind: 'loan'; lender: Place }
  /** Stands for a prop, wherever the component that starts at `owner` renders it. */
  | { kind: 'slot'; owner: Place }
  /** Stands for every `<Outlet>`. Each belongs to the nearest route above it. */
  | { kind: 'outlet' }
  | { kind: 'route' }
  /** What is below is given to `owner`, and so is under whatever lies between `slot` and `owner`. */
  | { kind: 'passage'; slot: Place; owner: Place };

export interface Place {
  readonly role: Role;
  readonly parents: Place[];
}

export const placeUnder = (parent: Place | undefined, role: Role = { kind: 'plain' }): Place => ({
  role,
  parents: parent ? [parent] : [],
});

/** One run of a call such as `useService` or `useContext`. */
export interface Read {
  readonly place: Place;
  /** `undefined` if the check cannot tell what it asks for. */
  readonly query: Query | undefined;
  /** What the code does if there is no value: `if (!value) throw` insists, any other test copes. */
  ifAbsent?: 'copes' | 'insists';
}
