import Link from 'next/link';

export default function Refused() {
  return (
    <>
      <h1>Nothing was changed</h1>
      <p>That page belonged to an earlier sign-in. Check the name above, and try again.</p>
      <Link href="/">See our cars</Link>
    </>
  );
}
