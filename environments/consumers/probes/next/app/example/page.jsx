// The test puts the example here.
import { App } from './Example.jsx';

export default function Page() {
  return <App />;
}
