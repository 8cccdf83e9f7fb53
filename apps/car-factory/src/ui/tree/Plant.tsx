import { useService } from 'react-service-tree';
import { CarProducer, type Order } from '../../domain/CarProducer.ts';
import { ShipButton } from './ShipButton.tsx';

/** The same component in every plant. The first screen prints it from this file, so keep it to five lines. */
export function Plant({ order }: { order: Order }) {
  // Built with the nearest Transporter.
  const producer = useService(CarProducer);
  return <ShipButton load={() => producer.produce(order)} />;
}
