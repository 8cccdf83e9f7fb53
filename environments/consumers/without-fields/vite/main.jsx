import { createRoot } from 'react-dom/client';
import { Pages } from '../Pages.jsx';

createRoot(document.querySelector('main')).render(<Pages />);
