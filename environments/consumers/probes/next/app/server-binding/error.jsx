'use client';

export default function Failed({ error }) {
  return <p>{error.message}</p>;
}
