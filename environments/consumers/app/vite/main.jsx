import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { ServiceError } from 'react-service-tree';
// The test puts these two here.
import { App } from './Example.jsx';
import { App as Readme } from './README.tsx';

window.missingHint = () => new ServiceError('missing', ['Barge']).hint;

const page = location.search === '?readme' ? <Readme /> : <App />;
createRoot(document.querySelector('main')).render(<StrictMode>{page}</StrictMode>);
