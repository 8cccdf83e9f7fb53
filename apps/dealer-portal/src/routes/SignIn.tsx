import { type ActionFunctionArgs, Form, redirect } from 'react-router';
import { app } from '../scopes.ts';
import { Auth } from '../services/Auth.ts';

const ACCOUNTS = ['Northern Motors', 'Southern Cars'];

// These are actions, since the router runs every loader again after one: each then hands on the new scope.
export async function signIn({ request }: ActionFunctionArgs) {
  const account = String((await request.formData()).get('account'));
  await app.get(Auth).signIn(account, request.signal);
  return redirect('/dealerships/1');
}

export function signOut() {
  app.get(Auth).signOut();
  return redirect('/sign-in');
}

export const AccountButtons = ({ current }: { current?: string }) => (
  <Form method="post" action="/sign-in">
    {ACCOUNTS.filter((account) => account !== current).map((account) => (
      <button key={account} type="submit" name="account" value={account}>
        {current ? 'Switch to' : 'Sign in as'} {account}
      </button>
    ))}
  </Form>
);

export const SignIn = () => (
  <main className="card">
    <h1>Dealer portal</h1>
    <p>Each account has its own dealerships, stock and orders.</p>
    <AccountButtons />
  </main>
);
