/**
 * All that the library asks of React's private tree. Only this folder knows its fields, and it only reads them.
 * The build for `no-react-internals` has `absent.ts` in the place of this file, and none of the others.
 */
export { noteHidden, watchForDeletion } from './deletion.js';
export { forEachHook } from './hooks.js';
export { countFalseLeave, countLosses, countLostCopy } from './losses.js';
export { isUnexpected, placeOfClass, rootOfClass } from './proof.js';
export { displace, placeOfHook, renew, reviewAttempts, takeOver } from './roots.js';
export { skippedCells } from './skipped.js';
export { propsInPage } from './tree.js';
