// The two symbols cannot be deleted, so this puts a copy of `Symbol` that lacks them in its place.
const Native = Symbol;
const { dispose, asyncDispose, ...others } = Object.getOwnPropertyDescriptors(Native);
globalThis.Symbol = Object.defineProperties((description) => Native(description), others);
