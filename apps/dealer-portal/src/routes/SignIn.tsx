import {
  type ActionFunctionArgs,
  Form,
  type LoaderFunctionArgs,
  redirect,
  replace,
  useLocation,
} from 'react-router';
import { app } from '../app.ts';
import { returnPath } from '../redirects.ts';
import { Auth } from '../services/Auth.ts';

const ACCOUNTS = ['Northern Motors', 'Southern Cars'];

/** Back can lead a signed-in user here. A plain redirect would add to the history, and so undo each Back. */
export const skipIfSignedIn = ({ request }: LoaderFunctionArgs) =>
  app.get(Auth).token ? replace(returnPath(new URL(request.url))) : null;

// These are actions, since the router runs every loader again after one: each then hands on the new token.
export async function signIn({ request }: ActionFunctionArgs) {
  const account = String((await request.formData()).get('account'));
  await app.get(Auth).signIn(account, request.signal);
  return redirect(returnPath(new URL(request.url)));
}

export function signOut() {
  app.get(Auth).signOut();
  return redirect('/sign-in');
}

export function AccountButtons({ current }: { current?: string }) {
  const { search } = useLocation();
  return (
    <Form method="post" action={`/sign-in${search}`}>
      {ACCOUNTS.filter((account) => account !== current).map((account) => (
        <button key={account} type="submit" name="account" value={account}>
          {current ? 'Switch to' : 'Sign in as'} {account}
        </button>
      ))}
    </Form>
  );
}

export const SignIn = () => (
  <main className="card">
    <h1>Dealer portal</h1>
    <p>Each account has its own dealerships, stock and orders.</p>
    <AccountButtons />
  </main>
);
