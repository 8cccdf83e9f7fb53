/**
 * An app of `size` files of about 50 lines. Each component renders the next two, so there are 2 ** size paths;
 * every tenth has a provider, every 50th renders an earlier one, and all import each other through one barrel.
 */
export function largeApp(size: number): Record<string, string> {
  const indexes = Array.from({ length: size }, (_, index) => index);
  const keys = indexes.slice(0, 20).map((index) => `Key${index}`);
  const files: Record<string, string> = {
    'index.html': '<script type="module" src="/main.tsx"></script>',
    'keys.ts': `import { provideFactory, token } from 'react-service-tree';
${keys.map((key) => `export const ${key} = token<object>('${key}');`).join('\n')}
export const Unbound = token('Unbound');
export const services = [${keys.map((key, index) => `provideFactory(${key}, [${index ? keys[index >> 1] : ''}], () => ({}))`)}];`,
    'index.ts': indexes.map((index) => `export * from './parts/Part${index}';`).join('\n'),
    'main.tsx': `import { createRoot } from 'react-dom/client';
import { ServiceProvider } from 'react-service-tree';
import { Part0 } from './index';
import { services } from './keys';
createRoot(document.body).render(<ServiceProvider services={services}><Part0 title="Top"><p /></Part0></ServiceProvider>);`,
  };
  for (const index of indexes) {
    const below = [index + 1, index + 2, ...(index % 50 === 49 ? [index - 20] : [])].filter(
      (other) => other < size,
    );
    const key = index === size - 1 ? 'Unbound' : keys[index % 20];
    const [open, close] =
      index % 10
        ? ['<>', '</>']
        : [
            `<ServiceProvider services={[provideValue(keys.${keys[(index / 10) % 20]}, state)]}>`,
            '</ServiceProvider>',
          ];
    files[`parts/Part${index}.tsx`] = `import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { provideValue, ServiceProvider, useService } from 'react-service-tree';
import { ${below.map((other) => `Part${other}`)} } from '../index';
import * as keys from '../keys';

interface Props {
  title: string;
  onChange?: (count: number) => void;
  children?: ReactNode;
}

function useRows(count: number) {
  const service = useService(keys.${key});
  return useMemo(() => service.rows.filter((row) => row.count > count), [service, count]);
}

export function Part${index}({ title, onChange, children }: Props) {
  const [state, setState] = useState({ count: 0, isOpen: false });
  const rows = useRows(state.count);
  useEffect(() => {
    const timer = setInterval(() => setState((last) => ({ ...last, count: last.count + 1 })), 1000);
    return () => clearInterval(timer);
  }, []);
  function toggle() {
    if (state.isOpen) onChange?.(state.count);
    setState({ ...state, isOpen: !state.isOpen });
  }
  if (!rows.length) return <p className="empty">Nothing in {title}</p>;
  return (
    ${open}
      <h2>{title}</h2>
      <button type="button" onClick={toggle}>
        {state.isOpen ? 'Close' : 'Open'}
      </button>
      <ul>
        {rows.map((row) => (
          <li key={row.id}>{row.name}</li>
        ))}
      </ul>
      ${below.map((other) => `{state.isOpen && <Part${other} title="From ${index}" onChange={toggle}><div>{children}</div></Part${other}>}`).join('\n      ') || '{children}'}
    ${close}
  );
}
`;
  }
  return files;
}
