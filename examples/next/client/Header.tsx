'use client';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useService } from 'react-service-tree';
import { signOut } from '../app/actions';
import { Customer } from './services';
import { VisitField } from './VisitField';

export function Header() {
  const router = useRouter();
  return (
    <header>
      <Link href="/">Showroom</Link>
      <bdi>{useService(Customer).name}</bdi>
      <button type="button" onClick={() => router.refresh()}>
        Refresh
      </button>
      <form action={signOut}>
        <VisitField />
        <button type="submit">Sign out</button>
      </form>
    </header>
  );
}
