import { fireEvent, waitFor, within } from '@testing-library/react';
import { provideFactory, provideValue, ServiceProvider, token } from 'react-service-tree';
import { ServiceInspector } from 'react-service-tree/inspector';
import { expect, it, vi } from 'vitest';
import { describeModes, Reader } from '../support/react';

const [Transporter, Producer] = ['Transporter', 'Producer'].map((name) => token(name));

describeModes('ServiceInspector', ({ render }) => {
  it('follows the tree and its instances, explains a rebuild, and builds nothing', async () => {
    const build = vi.fn(() => 'producer');
    const company = [provideValue(Transporter, 'truck'), provideFactory(Producer, [Transporter], build)];
    const ui = (north, reader) => (
      <ServiceProvider name="Company" services={company}>
        {north && (
          <ServiceProvider name="<North>" services={[provideValue(Transporter, 'train')]}>
            {reader}
          </ServiceProvider>
        )}
        <ServiceInspector />
      </ServiceProvider>
    );
    const view = await render(ui(true));
    const panel = within(view.container);
    const rows = (name) =>
      within(panel.getByRole('list', { name }))
        .getAllByRole('listitem')
        .map((row) => row.textContent);

    fireEvent.click(panel.getByRole('radio', { name: '<North>' }));
    expect(rows('Services in <North>')).toEqual(['Transporter value · overrides Company○ unbuilt']);
    expect(view.text()).toContain(
      '<North> has its own instance, because it provides Transporter (Producer → Transporter)',
    );
    expect(build).not.toHaveBeenCalled();

    await view.update(ui(true, <Reader of={Producer} />));
    await waitFor(() =>
      expect(rows('Services in <North>')).toContain('Producer built here, bound elsewhere● ready'),
    );
    const graph = panel.getByLabelText('Mermaid source');
    fireEvent.click(panel.getByText('Mermaid graph'));
    await waitFor(() => expect(graph.value).toContain('"#60;North#62;"'));

    await view.update(ui(false));
    await waitFor(() => expect(panel.getAllByRole('radio')).toHaveLength(1));
    expect(rows('Services in Company')[1]).toBe('Producer factory · needs Transporter○ unbuilt');
    expect(graph.value).toMatch(/^flowchart(?!.*North)/s);
  });
});
