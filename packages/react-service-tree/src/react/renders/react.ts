/** What every provider and reader needs of React. It is read once: bundlers reach React's exports through slow getters. */
import * as React from 'react';

export const createElement: typeof React.createElement = React.createElement;
export const useContext: typeof React.useContext = React.useContext;
export const useEffect: typeof React.useEffect = React.useEffect;
export const useInsertionEffect: typeof React.useInsertionEffect = React.useInsertionEffect;
export const useReducer: typeof React.useReducer = React.useReducer;
export const useSyncExternalStore: typeof React.useSyncExternalStore = React.useSyncExternalStore;

/** React 18 lacks it. Looked up so that no bundler reports a missing export. */
export const use = /* @__PURE__ */ Reflect.get(React, 'use') as typeof React.use | undefined;
