import { useEffect } from 'react';
import { useServices } from 'react-service-tree';
import { Dispatch } from '../../domain/Dispatch.ts';
import { Announcer } from '../../services/keys.ts';

/** Hands each arrival to whichever announcer the company provides at that moment. */
export function Arrivals(): null {
  const { dispatch, announcer } = useServices({ dispatch: Dispatch, announcer: Announcer });
  useEffect(
    () => dispatch.arrivals.listen((delivery) => announcer.announce(delivery)),
    [dispatch, announcer],
  );
  return null;
}
