import { provideValue, token } from 'react-service-tree';

export const Depot = token<string>('Depot');
export const depot = provideValue(Depot, 'North');
