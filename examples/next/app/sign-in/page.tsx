import { SessionGuard } from '../../client/SessionGuard';
import { SignInForm } from '../../client/SignInForm';

export default async function SignIn({ searchParams }: { searchParams: Promise<{ next?: string }> }) {
  const { next = '/' } = await searchParams;
  return (
    <main>
      <SessionGuard />
      <h1>Showroom</h1>
      <SignInForm next={next} />
    </main>
  );
}
