'use client';
import { useActionState, useEffect, useState } from 'react';
import { signIn } from '../app/actions';

export function SignInForm({ next }: { next: string }) {
  const [problem, action] = useActionState(signIn, '');
  // A browser keeps the fragment through a redirect, but never sends it to the server.
  const [fragment, setFragment] = useState('');
  useEffect(() => setFragment(location.hash), []);
  return (
    <form action={action}>
      <input type="hidden" name="next" value={next + fragment} />
      <label htmlFor="name">Your name (any will do)</label>
      <input id="name" name="name" required autoComplete="off" />
      {problem && <p role="alert">{problem}</p>}
      <button type="submit">Sign in</button>
    </form>
  );
}
