import { Form, Link, useRevalidator } from 'react-router';
import { useService } from 'react-service-tree';
import { Customer } from './services';
import { VisitField } from './VisitField';

export function Header() {
  const { revalidate } = useRevalidator();
  return (
    <header>
      <Link to="/">Showroom</Link>
      <bdi>{useService(Customer).name}</bdi>
      <button type="button" onClick={revalidate}>
        Refresh
      </button>
      <Form method="post" action="/sign-out">
        <VisitField />
        <button type="submit">Sign out</button>
      </Form>
    </header>
  );
}
