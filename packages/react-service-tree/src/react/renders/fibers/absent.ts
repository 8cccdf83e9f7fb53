/**
 * Takes the place of `index.ts` in the build for `no-react-internals`. It gives the answers that the other gives on
 * a React whose fields it does not know: nothing has a place or a root, so the rest has nothing to do.
 */
import type * as Fibers from './index.js';

const nothing = (): undefined => undefined;
const none = (): never[] => [];

export const noteHidden: typeof Fibers.noteHidden = nothing;
export const watchForDeletion: typeof Fibers.watchForDeletion = nothing;
export const forEachHook: typeof Fibers.forEachHook = nothing;
export const countFalseLeave: typeof Fibers.countFalseLeave = nothing;
export const countLosses: typeof Fibers.countLosses = nothing;
export const countLostCopy: typeof Fibers.countLostCopy = nothing;
export const isUnexpected: typeof Fibers.isUnexpected = () => false;
export const placeOfClass: typeof Fibers.placeOfClass = nothing;
export const rootOfClass: typeof Fibers.rootOfClass = nothing;
export const displace: typeof Fibers.displace = nothing;
export const placeOfHook: typeof Fibers.placeOfHook = nothing;
export const renew: typeof Fibers.renew = nothing;
export const reviewAttempts: typeof Fibers.reviewAttempts = nothing;
export const takeOver: typeof Fibers.takeOver = nothing;
export const skippedCells: typeof Fibers.skippedCells = none;
export const propsInPage: typeof Fibers.propsInPage = none;
