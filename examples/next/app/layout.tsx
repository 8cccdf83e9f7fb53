import { Fragment, type ReactNode, Suspense } from 'react';
import config from '../next.config.js';
import './style.css';

export const metadata = { title: 'Showroom', icons: 'data:,' };

// `cacheComponents` wants Suspense above whatever reads cookies. That makes each status a 200, even of a
// redirect, and the page needs scripts to appear. So there is none while the option is off.
const Boundary = config.cacheComponents ? Suspense : Fragment;

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <Boundary>{children}</Boundary>
      </body>
    </html>
  );
}
