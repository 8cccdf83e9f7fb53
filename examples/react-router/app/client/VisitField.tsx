import { useService } from 'react-service-tree';
import { Customer } from './services';

/** Tells an action whose page its form was on. The cookie tells only who is signed in by now. */
export function VisitField() {
  return <input type="hidden" name="visit" value={useService(Customer).visit} />;
}
