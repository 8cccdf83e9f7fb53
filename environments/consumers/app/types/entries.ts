export * as main from 'react-service-tree';
export * as config from 'react-service-tree/config';
export * as core from 'react-service-tree/core';
export * as inspector from 'react-service-tree/inspector';
export * as inspectorData from 'react-service-tree/inspector/data';
export * as testing from 'react-service-tree/testing';

import { decorate, defineServices, provideFactory, provideValue, token } from 'react-service-tree/core';

const Count = token<number>('Count');
const Label = token<string>('Label');
const label = provideFactory(Label, [Count], (count) => count.toFixed());

export const services = defineServices([
  provideValue(Count, 1),
  label,
  decorate(Label, [], (inner) => inner.trim()),
]);
// @ts-expect-error Count is missing
defineServices([label]);
// @ts-expect-error a string is no number
provideValue(Count, 'one');
