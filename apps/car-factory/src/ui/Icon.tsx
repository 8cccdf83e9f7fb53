import type { ReactElement } from 'react';
import type { Transporter } from '../domain/Transporter.ts';

const PATHS: Record<Transporter['mode'] | 'more' | 'night' | 'failed', string> = {
  truck:
    'M4 17H2V6h12v11H9m5-8h4l4 4v4h-2M4 17a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0m11 0a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0',
  train:
    'M8 3h8a3 3 0 0 1 3 3v9a3 3 0 0 1-3 3H8a3 3 0 0 1-3-3V6a3 3 0 0 1 3-3M5 11h14M12 3v8M9 14.5h.01m6 0h.01M9 18l-2 3m8-3 2 3',
  barge: 'M2 12h20l-3 5H5zM6 12V8h6v4m3 0V5h4v7M2 21q2.5-2 5 0t5 0 5 0 5 0',
  'by load': 'M12 4v16m-4 0h8M5 7h14M5 7l-3 7q3 2 6 0zm14 0-3 7q3 2 6 0z',
  night: 'M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z',
  failed: 'M12 3 2 20h20zM12 10v4m0 3h.01',
  more: 'M4 7h8m4 0h4M4 17h4m4 0h8M12 7a2 2 0 1 0 4 0 2 2 0 1 0-4 0M8 17a2 2 0 1 0 4 0 2 2 0 1 0-4 0',
};

export function Icon({ name, ...place }: { name: keyof typeof PATHS; x?: number; y?: number }): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 24 24" width="18" height="18" aria-hidden="true" {...place}>
      <path d={PATHS[name]} />
    </svg>
  );
}
