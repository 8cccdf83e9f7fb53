import { token } from 'react-service-tree';

export const User = token('User');
