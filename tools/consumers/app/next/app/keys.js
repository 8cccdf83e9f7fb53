import { token } from 'react-service-tree';

export const Transporter = token('Transporter');
export const Vehicle = token('Vehicle');
