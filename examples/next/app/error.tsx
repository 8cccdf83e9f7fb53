'use client';

export default function Failed() {
  return (
    <main>
      <h1>Something went wrong</h1>
      <a href="/">See our cars</a>
    </main>
  );
}
