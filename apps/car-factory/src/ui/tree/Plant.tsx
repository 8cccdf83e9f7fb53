import { type ReactElement, useEffect, useEffectEvent, useId, useState } from 'react';
import { all, useService, useServiceState, useServices } from 'react-service-tree';
import { countProblem, type Order } from '../../domain/CarProducer.ts';
import { towns } from '../../domain/towns.ts';
import { keys } from '../../services/keys.ts';
import { ServiceBoundary } from './ServiceBoundary.tsx';

function ShipButton({ order, plant }: { order: Order | undefined; plant: string }): ReactElement {
  const { desk, dispatch } = useServices({ desk: keys.orderDesk, dispatch: keys.dispatch });
  const ship = (): void => order && desk.place(order, plant);
  const onCall = useEffectEvent(ship);
  // A paused plant's effects are disconnected, so it does not hear the call.
  useEffect(() => dispatch.callsToShip.listen(() => onCall()), [dispatch]);
  return (
    <button type="submit" onClick={ship}>
      Ship
    </button>
  );
}

const CannotShip = (): ReactElement => (
  <button type="submit" disabled>
    Ship
  </button>
);

/** The same component in every plant. The typed order lives outside the boundary, so no failure loses it. */
export function Plant({ name, position }: { name: string; position: number }): ReactElement {
  const models = useService(all(keys.carFactory)).map(({ model }) => model);
  const { carsBuilt, last } = useServiceState(keys.line);
  const [count, setCount] = useState('7');
  const [model, setModel] = useState(models[0] ?? '');
  const [town, setTown] = useState(towns[position % towns.length] ?? towns[0]);
  const problem = countProblem(count);
  const problemId = useId();

  return (
    <form className="order" onSubmit={(event) => event.preventDefault()}>
      <input
        aria-label="Number of cars"
        inputMode="numeric"
        value={count}
        aria-invalid={!!problem}
        aria-describedby={problemId}
        onChange={({ target }) => setCount(target.value)}
      />
      <select aria-label="Model" value={model} onChange={({ target }) => setModel(target.value)}>
        {models.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
      <select
        aria-label="Town"
        value={town.name}
        onChange={({ target }) => setTown(towns[target.selectedIndex] ?? town)}
      >
        {towns.map((option) => (
          <option key={option.name}>{option.name}</option>
        ))}
      </select>
      <p id={problemId} className="problem" role="alert">
        {problem}
      </p>
      <div className="order-foot">
        <p className="muted" role="status">
          {last
            ? `Sent ${last.count} to ${last.town.name} by ${last.vehicle}; ${carsBuilt} in all`
            : 'No orders yet'}
        </p>
        <ServiceBoundary Failed={CannotShip} loading={<CannotShip />}>
          <ShipButton order={problem ? undefined : { model, town, count: Number(count) }} plant={name} />
        </ServiceBoundary>
      </div>
    </form>
  );
}
