import { createRoot } from 'react-dom/client';
// The README's example, which the test puts here.
import { App } from '../types/README.tsx';

createRoot(document.querySelector('main')).render(<App />);
