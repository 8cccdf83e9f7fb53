/** The user's place in the inspector. It is kept outside the panel, so that it is still there after closing. */
import { type Context, createContext, useCallback, useContext, useSyncExternalStore } from 'react';
import type { Query } from '../../core/keys/types.js';
import type { Filter } from '../tree/visibleRows.js';

export type Tab = 'Services' | 'Graph' | 'Instance' | 'Timeline' | 'Mermaid';

/** Whether values are shown is no part of it: they may be secrets, so each opening hides them again. */
interface Fields {
  tab: Tab;
  providerId: number | undefined;
  /** A new object for each choice, so that the table scrolls to a key that is chosen again. */
  choice: { key: Query } | undefined;
  filter: Filter;
  /** The ids of the providers that are folded in the whole tree, and in the filtered one. */
  treeFolds: ReadonlySet<number>;
  filterFolds: ReadonlySet<number>;
  /** The timeline's two filters. */
  eventText: string;
  isNarrowed: boolean;
  /** Set to have the tree show the selected provider and take the focus, as soon as it is on the page. */
  isTreeCalled: boolean;
}

export const NO_FILTER: Filter = { text: '', onlyErrors: false };
export const NO_FOLDS: ReadonlySet<number> = /* @__PURE__ */ new Set();

export class Place {
  fields: Readonly<Fields> = {
    tab: 'Services',
    providerId: undefined,
    choice: undefined,
    filter: NO_FILTER,
    treeFolds: NO_FOLDS,
    filterFolds: NO_FOLDS,
    eventText: '',
    isNarrowed: false,
    isTreeCalled: false,
  };
  private readonly listeners = new Set<() => void>();

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  set(change: Partial<Fields>): void {
    this.fields = { ...this.fields, ...change };
    for (const listener of this.listeners) listener();
  }
}

export const PlaceContext: Context<Place | undefined> = /* @__PURE__ */ createContext<Place | undefined>(
  undefined,
);

export const usePlace = (): Place => useContext(PlaceContext) as Place;

/** Like `useState`, for one field of the place. */
export function useKept<Name extends keyof Fields>(
  name: Name,
): [Fields[Name], (value: Fields[Name]) => void] {
  const place = usePlace();
  const read = (): Fields[Name] => place.fields[name];
  const write = useCallback((value: Fields[Name]) => place.set({ [name]: value }), [place, name]);
  return [useSyncExternalStore(place.subscribe, read, read), write];
}
