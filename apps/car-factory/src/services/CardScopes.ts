import type { Locator } from 'react-service-tree';

/** The scope of each card on the page, by its node's id, so that the inspector can be opened at a card. */
export class CardScopes extends Map<number, Locator> {}
