import { useService } from 'react-service-tree';
import type { Order } from '../../domain/CarProducer.ts';
import { keys } from '../../services/keys.ts';
import { ShipButton } from './ShipButton.tsx';

/** The same component in every plant. The first screen prints it from this file, so keep it to five lines. */
export function Plant({ order }: { order: Order }) {
  // Built with the nearest Transporter.
  const producer = useService(keys.producer);
  return <ShipButton load={() => producer.produce(order)} />;
}
