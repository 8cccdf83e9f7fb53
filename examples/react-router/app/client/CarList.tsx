import { Suspense } from 'react';
import { Link } from 'react-router';
import { useService } from 'react-service-tree';
import type { Car } from '../model';
import { ReserveForm } from './ReserveForm';
import { Cars, CurrentOffer, Prices } from './services';

export function CarList() {
  return (
    <>
      <p role="status">
        <Suspense fallback="Working out your offer…">
          <Discount />
        </Suspense>
      </p>
      <ul>
        {useService(Cars).map((car) => (
          <li key={car.id}>
            <Link to={`/cars/${car.id}`}>{car.name}</Link>
            <Suspense fallback={<span>…</span>}>
              <Price car={car} />
            </Suspense>
            <ReserveForm car={car} />
          </li>
        ))}
      </ul>
    </>
  );
}

function Discount() {
  const { percent, code } = useService(CurrentOffer);
  return `${percent}% off with the code ${code}`;
}

function Price({ car }: { car: Car }) {
  return <span>€{useService(Prices).of(car).toLocaleString('en')}</span>;
}
