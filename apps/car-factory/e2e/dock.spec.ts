/** The inspector, as a visitor meets it in the demo's dock. */
import { expect } from '@playwright/test';
import { test as base } from './demo.ts';

const test = base.extend({
  inspector: async ({ page }, provide) => {
    const panel = page.getByRole('region', { name: 'Service inspector' });
    await provide({
      panel,
      tree: panel.getByRole('tree'),
      selected: panel.getByRole('treeitem', { selected: true }),
      provider: (name) => panel.getByRole('treeitem', { name }),
      tab: (name) => panel.getByRole('tab', { name }),
      providerFilter: panel.getByLabel('Filter providers'),
      eventFilter: panel.getByLabel('Filter events'),
      rows: panel.locator('tbody tr'),
    });
  },
});

test("keeps the timeline and the visitor's place while it is closed", async ({ page, demo, inspector }) => {
  await demo.choose('North region', 'truck');
  await demo.click('Inspector');
  await inspector.providerFilter.fill('region');
  await inspector.provider('North region').click();
  await inspector.tab('Timeline').click();
  await inspector.eventFilter.fill('CarProducer');
  await page.getByLabel('Only North region and below').check();
  await expect(inspector.rows).toHaveText([/disposed/, /built/]);

  for (const [button, choice, events] of [
    ['Inspector', 'train', 4],
    ['JSX', 'truck', 6],
  ]) {
    await demo.click(button);
    await expect(inspector.panel).toHaveCount(0);
    await demo.choose('North region', choice);
    await demo.click('Inspector');
    await expect(inspector.rows).toHaveCount(events);
    await expect(inspector.selected).toContainText('North region');
    await expect(inspector.providerFilter).toHaveValue('region');
    await expect(inspector.eventFilter).toHaveValue('CarProducer');
    await expect(page.getByLabel('Only North region and below')).toBeChecked();
  }
});

test('goes from a plant to its provider with F2, and back', async ({ page, demo, inspector }) => {
  await expect(page.getByText('F2 goes from a card')).toBeVisible();
  const count = demo.node('Mesa plant').getByLabel('Number of cars');
  await count.press('F2');
  await expect(inspector.tree).toBeFocused();
  await expect(inspector.selected).toContainText('Mesa plant');
  await inspector.providerFilter.fill('Mesa');
  await page.keyboard.press('F2');
  await expect(count).toBeFocused();
  const { y, height } = await count.boundingBox();
  expect(y + height).toBeLessThan((await page.locator('.dock').boundingBox()).y);

  // The filter would hide this plant, and it is paused.
  const paused = (await demo.edit('Ridge plant')).getByLabel('Paused');
  await paused.check();
  await page.keyboard.press('F2');
  await expect(inspector.tree).toBeFocused();
  await expect(inspector.selected).toContainText('Ridge plant');
  await page.keyboard.press('Escape');
  await expect(inspector.panel).toHaveCount(0);
  await expect(paused).toBeFocused();
});
