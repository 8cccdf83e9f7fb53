import { type ReactNode, useEffect } from 'react';
import { provideAlias, type Services, token, useLocator, useService, validate } from 'react-service-tree';
import { CarProducer } from '../../domain/CarProducer.ts';
import { Faults } from '../../domain/Faults.ts';
import { NoTrain } from './Route.tsx';

/** `validate` starts from bindings, so this one stands for what `Plant` asks for. */
const plantNeeds = provideAlias(token<unknown>('Plant'), CarProducer);

/** Checks a plant's bindings against the providers above it. That builds nothing, so it works while paused. */
export function PlantCheck({ services, isPaused }: { services: Services; isPaused: boolean }): ReactNode {
  const faults = useService(Faults);
  const isBroken = validate([services, plantNeeds], { parent: useLocator() }).length > 0;
  useEffect(() => (isBroken ? faults.report() : undefined), [faults, isBroken]);
  // A running plant meets the fault itself, and says so.
  return isBroken && isPaused && <NoTrain />;
}
