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

test('says what replaced what when a region changes its transporter', async ({ demo, inspector }) => {
  await demo.click('Inspector');
  await inspector.tab('Timeline').click();
  await inspector.eventFilter.fill('Transporter');
  for (const choice of ['truck', 'by load', 'inherit']) await demo.choose('North region', choice);
  await (await demo.edit('North region')).getByLabel('Audit shipments').check();
  await expect(inspector.rows.filter({ hasText: /changedTransporterNorth region/ })).toHaveText([
    /Added decorator withAudit$/,
    /Was class ByLoad\(Truck, Train\), now alias of Truck \(inherited from Meridian Motors\)$/,
    /Was alias of Truck, now class ByLoad\(Truck, Train\)$/,
    /Was alias of Train, now alias of Truck$/,
  ]);
});

test('finds the providers that have their own instance of a key', async ({ demo, inspector }) => {
  await demo.click('Inspector');
  await inspector.providerFilter.fill('CarProducer');
  await expect(inspector.tree.getByRole('treeitem')).toHaveText([
    /App/,
    /Meridian Motors/,
    /North region/,
    /South region/,
    /Harbour plant/,
  ]);
});

test("keeps the Graph's sentences true from the selected provider", async ({ demo, inspector }) => {
  await (await demo.edit('South region')).getByLabel('Audit shipments').check();
  await demo.click('Inspector');
  await inspector.provider('Meridian Motors').click();
  await inspector.panel.getByRole('button', { name: 'CarProducer' }).click();
  const graph = inspector.panel.getByRole('group', { name: 'Graph' });
  await expect(graph).toContainText(
    'North region overrides Transporter; South region decorates Transporter; Harbour plant overrides',
  );
  await inspector.provider('Mesa plant').click();
  await expect(graph).toContainText('South region has its own instance, because it decorates Transporter');
  await expect(graph).not.toContainText('below');
});

async function showTransporterOf(region, demo, inspector) {
  await demo.click('Inspector');
  await inspector.provider(region).click();
  await inspector.tab('Instance').click();
  await inspector.panel.getByRole('combobox', { name: 'Service' }).selectOption({ label: 'Transporter' });
}

test('ends each event of a reload that was asked for during the first load', async ({
  page,
  demo,
  inspector,
}) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/Barge-*.js', (route) => held.then(() => route.continue()));
  await demo.choose('North region', 'barge');
  await showTransporterOf('North region', demo, inspector);
  await demo.click('Reload');
  release();
  await expect(inspector.panel.getByRole('status')).toHaveText('Done.');
  await inspector.tab('Timeline').click();
  await expect(inspector.rows.filter({ hasText: /reloaded.*Transporter/ })).toHaveCount(1);
  await expect(inspector.rows.filter({ hasText: /loading|Tried again/ })).toHaveCount(0);
});

test('forgets that a load failed once its binding has changed', async ({ page, demo, inspector }) => {
  await page.route('**/Barge-*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("Sunk");' }),
  );
  await demo.choose('North region', 'barge');
  await showTransporterOf('North region', demo, inspector);
  await demo.click('Try again');
  await expect(inspector.panel.getByRole('status')).toHaveText('It failed: Sunk');
  await demo.choose('North region', 'truck');
  await expect(inspector.panel.getByRole('tabpanel')).toContainText('ready');
  await expect(inspector.panel).not.toContainText('Sunk');
});
