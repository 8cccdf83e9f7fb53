/** Apart from the other tests of the inspector, since it reads one of the engine's fields and so cannot run on `dist`. */
import { fireEvent, screen } from '@testing-library/react';
import { createScope } from 'react-service-tree';
import { FloatingInspector } from 'react-service-tree/inspector';
import { expect, it } from 'vitest';
import { describeModes } from '../../support/react';

describeModes('FloatingInspector', ({ render }) => {
  it('watches nothing before it is opened, and nothing once it is gone', async () => {
    const scope = createScope([]);
    const watchers = () => scope.version().owner.tree.watchers?.size ?? 0;
    const view = await render(<FloatingInspector scope={scope} />);
    expect(watchers()).toBe(0);
    fireEvent.click(screen.getByRole('button', { name: 'Inspect services' }));
    fireEvent.click(screen.getByRole('button', { name: 'Close the inspector' }));
    expect(watchers()).toBe(1);
    await view.unmount();
    expect(watchers()).toBe(0);
  });
});
