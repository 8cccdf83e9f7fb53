import { expect } from '@playwright/test';
import { test } from './demo.ts';

const notice = (page) => page.getByRole('region', { name: 'Notices' });
const remove = async (demo, name) => (await demo.edit(name)).getByRole('button', { name: 'Remove' }).click();

for (const [what, throwAway] of Object.entries({
  'its removal': (demo) => remove(demo, 'Mesa plant'),
  "its region's removal": (demo) => remove(demo, 'South region'),
  'a reset': (demo) => demo.unfold('Keep it').then(() => demo.click('Reset')),
})) {
  test(`brings a plant back with its town, order and history after ${what}`, async ({ demo }) => {
    await demo.order('Mesa plant', 31, 'Port Axle', 'Showdown');
    await throwAway(demo);
    await demo.click('Undo');
    const plant = demo.node('Mesa plant');
    await expect(plant.getByLabel('Town')).toHaveValue('Port Axle');
    await expect(plant.getByLabel('Number of cars')).toHaveValue('31');
    await expect(plant.getByLabel('Model')).toHaveValue('Showdown');
    await expect(plant).toContainText('31 to Port Axle by truck; 31 in all');
  });
}

test('still undoes a reset after an edit, keeps that edit, and says how long it lasts', async ({
  page,
  demo,
}) => {
  await (await demo.edit('Fjord plant')).getByLabel('Name').fill('Mine');
  await demo.unfold('Keep it');
  await demo.click('Reset');
  await expect(notice(page)).toContainText('The layout was reset. Undo lasts until you leave the page.');
  await demo.choose('Mesa plant', 'train');
  await expect(notice(page)).toContainText('Undo keeps the edits since');
  await demo.click('Undo');
  await expect(demo.plants).toHaveText(['Mine', 'Ridge plant', 'Mesa plant', 'Harbour plant']);
  await expect(demo.route('Mesa plant')).toHaveText('train, from Mesa plant');
});

test('still undoes a removal after a look at a shared layout', async ({ page, demo }) => {
  const link = await page.getByLabel('Link to this layout').inputValue();
  await remove(demo, 'Fjord plant');
  await page.goto(link);
  await demo.click('Back to mine');
  await demo.click('Undo');
  await expect(demo.plants).toHaveText(['Fjord plant', 'Ridge plant', 'Mesa plant', 'Harbour plant']);
});
