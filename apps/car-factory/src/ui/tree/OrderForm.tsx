import { memo, type ReactElement, useId, useState } from 'react';
import { all, given, useService } from 'react-service-tree';
import { countProblem } from '../../domain/CarProducer.ts';
import { DispatchDesk } from '../../domain/DispatchDesk.ts';
import { type Draft, Drafts } from '../../domain/Drafts.ts';
import { type Town, townNamed, towns } from '../../domain/towns.ts';
import { Workspace } from '../../layout/Workspace.ts';
import { CarFactory, Destination } from '../../services/keys.ts';
import { DeskLine } from './DeskLine.tsx';
import { LastOrder } from './LastOrder.tsx';
import { Plant } from './Plant.tsx';
import { ServiceBoundary } from './ServiceBoundary.tsx';

const CannotShip = (): ReactElement => (
  <button type="submit" disabled>
    Ship
  </button>
);

interface Props {
  plantId: number;
  townName: Town['name'];
}

/** The typed order lives outside the boundary, so no failure loses it. */
export const OrderForm = memo(function OrderForm({ plantId, townName }: Props): ReactElement {
  const factories = useService(all(CarFactory));
  const drafts = useService(Drafts);
  const [draft, setDraft] = useState(() => drafts.of(plantId));
  const { count, model = factories[0]?.model } = draft;
  const factory = factories.find((candidate) => candidate.model === model);
  const town = townNamed(townName);
  const desk = useService(given(Destination, town.name, DispatchDesk));
  const workspace = useService(Workspace);
  const problem = countProblem(count);
  const problemId = useId();

  function edit(change: Partial<Draft>): void {
    const edited = { ...draft, ...change };
    drafts.keep(plantId, edited);
    setDraft(edited);
  }

  return (
    <form className="order" noValidate onSubmit={(event) => event.preventDefault()}>
      <input
        ref={(input) => input?.setCustomValidity(problem ?? '')}
        aria-label="Number of cars"
        inputMode="numeric"
        value={count}
        aria-invalid={!!problem}
        aria-describedby={problemId}
        onChange={({ target }) => edit({ count: target.value })}
      />
      <select aria-label="Model" value={model} onChange={({ target }) => edit({ model: target.value })}>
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
