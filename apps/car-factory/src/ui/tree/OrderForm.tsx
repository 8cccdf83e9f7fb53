import { memo, type ReactElement, useId, useState } from 'react';
import { all, given, useService, useServiceState } from 'react-service-tree';
import { AssemblyLine } from '../../domain/AssemblyLine.ts';
import { countProblem } from '../../domain/CarProducer.ts';
import { DispatchDesk } from '../../domain/DispatchDesk.ts';
import { type Town, townNamed, towns } from '../../domain/towns.ts';
import { Workspace } from '../../layout/Workspace.ts';
import { CarFactory, Destination } from '../../services/keys.ts';
import { DeskLine } from './DeskLine.tsx';
import { Plant } from './Plant.tsx';
import { ServiceBoundary } from './ServiceBoundary.tsx';

const CannotShip = (): ReactElement => (
  <button type="submit" disabled>
    Ship
  </button>
);

function LastOrder(): ReactElement {
  const { carsBuilt, last } = useServiceState(AssemblyLine);
  return (
    <p className="muted" role="status">
      {last
        ? `Sent ${last.count} to ${last.town.name} by ${last.vehicle}; ${carsBuilt} in all`
        : 'No orders yet'}
    </p>
  );
}

interface Props {
  plantId: number;
  townName: Town['name'];
}

/** The typed order lives outside the boundary, so no failure loses it. */
export const OrderForm = memo(function OrderForm({ plantId, townName }: Props): ReactElement {
  const factories = useService(all(CarFactory));
  const [count, setCount] = useState('7');
  const [model, setModel] = useState(factories[0]?.model);
  const factory = factories.find((candidate) => candidate.model === model);
  const town = townNamed(townName);
  const desk = useService(given(Destination, town.name, DispatchDesk));
  const workspace = useService(Workspace);
  const problem = countProblem(count);
  const problemId = useId();

  return (
    <form className="order" noValidate onSubmit={(event) => event.preventDefault()}>
      <input
        ref={(input) => input?.setCustomValidity(problem ?? '')}
        aria-label="Number of cars"
        inputMode="numeric"
        value={count}
        aria-invalid={!!problem}
        aria-describedby={problemId}
        onChange={({ target }) => setCount(target.value)}
      />
      <select aria-label="Model" value={model} onChange={({ target }) => setModel(target.value)}>
        {factories.map((option) => (
          <option key={option.model}>{option.model}</option>
        ))}
      </select>
      <select
        aria-label="Town"
        value={town.name}
        onChange={({ target }) => workspace.setTown(plantId, target.value as Town['name'])}
      >
        {towns.map((option) => (
          <option key={option.name}>{option.name}</option>
        ))}
      </select>
      <p id={problemId} className="problem" role="alert">
        {problem}
      </p>
      <DeskLine desk={desk} />
      <div className="order-foot">
        <LastOrder />
        <ServiceBoundary Failed={CannotShip} loading={<CannotShip />}>
          {factory && <Plant order={{ factory, town, desk, count: Number(count) }} />}
        </ServiceBoundary>
      </div>
    </form>
  );
});
