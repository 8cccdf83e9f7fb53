// A key and a binding that have the CommonJS build's types fit the ES build's functions.
import { createScope, defineServices, provideValue } from 'react-service-tree';
import { Depot, depot } from './required.cjs';

export const name: string = createScope(defineServices([depot])).get(Depot);
// @ts-expect-error a number is no string
provideValue(Depot, 1);
