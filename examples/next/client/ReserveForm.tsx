'use client';
import { unstable_rethrow } from 'next/navigation';
import { type FormEvent, startTransition, useState } from 'react';
import { reserve } from '../app/actions';
import type { Car } from '../model';
import { VisitField } from './VisitField';

export function ReserveForm({ car }: { car: Car }) {
  const [hasFailed, setHasFailed] = useState(false);

  // Left to React, a failure would replace the page. The form's `action` serves until the scripts have run.
  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    setHasFailed(false);
    startTransition(() =>
      reserve(form).catch((error) => {
        // A redirect arrives as an error too.
        unstable_rethrow(error);
        setHasFailed(true);
      }),
    );
  }

  return (
    <>
      <form action={reserve} onSubmit={submit}>
        <VisitField />
        <input type="hidden" name="car" value={car.id} />
        <button type="submit" disabled={car.isReserved}>
          {car.isReserved ? 'Reserved' : 'Reserve'}
        </button>
      </form>
      {hasFailed && <p role="alert">The reservation failed. Please try again.</p>}
    </>
  );
}
