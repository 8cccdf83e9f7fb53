import { ServiceError } from 'react-service-tree';
import * as core from 'react-service-tree/core';
// The test puts this here.
import { Pages } from './Pages.jsx';

export default function Page() {
  return (
    <main data-copies={ServiceError === core.ServiceError ? 1 : 2}>
      <Pages />
    </main>
  );
}
