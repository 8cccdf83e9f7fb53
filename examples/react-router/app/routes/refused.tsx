import { Link } from 'react-router';

export default function Refused() {
  return (
    <>
      <h1>Nothing was changed</h1>
      <p>That page belonged to an earlier sign-in. Check the name above, and try again.</p>
      <Link to="/">See our cars</Link>
    </>
  );
}
