import { expect } from '@playwright/test';
import { test } from './demo.ts';

const ADDED = ['New plant 1', 'New plant 2', 'New plant 3'];

async function addThreePlants(tab) {
  await tab.getByRole('button', { name: 'Edit North region' }).click();
  for (const _ of ADDED) await tab.getByRole('button', { name: 'Add a plant' }).click();
}

test("undoes a removal without losing another tab's plants", async ({ demo }) => {
  await (await demo.edit('Fjord plant')).getByRole('button', { name: 'Remove' }).click();
  const other = await demo.otherTab();
  await addThreePlants(other);
  await demo.click('Undo');
  const all = ['Fjord plant', 'Ridge plant', ...ADDED, 'Mesa plant', 'Harbour plant'];
  await expect(demo.plants).toHaveText(all);
  await expect(other.getByRole('heading', { level: 4 })).toHaveText(all);
});

test("undoes a reset without losing another tab's plants", async ({ demo }) => {
  await demo.choose('Fjord plant', 'truck');
  await demo.unfold('Keep it');
  await demo.click('Reset');
  await addThreePlants(await demo.otherTab());
  await demo.click('Undo');
  await expect(demo.route('Fjord plant')).toHaveText('truck, from Fjord plant');
  await expect(demo.plants).toContainText(ADDED);
});

test("follows another tab's edits, and keeps counts, status and editors", async ({ demo }) => {
  await demo.order('Harbour plant', 31);
  await demo.edit('Harbour plant');
  const other = await demo.otherTab();
  await other.getByLabel('Transporter for Fjord plant').selectOption('truck');
  await other.getByRole('button', { name: 'Edit Mesa plant' }).click();
  await other.getByRole('button', { name: 'Remove' }).click();
  await expect(demo.route('Fjord plant')).toHaveText('truck, from Fjord plant');
  await expect(demo.plants).toHaveCount(3);
  await other.getByRole('button', { name: 'Edit Harbour plant' }).click();
  await other.getByLabel('Name').fill('Quay plant');

  const plant = demo.node('Quay plant');
  await expect(plant.getByLabel('Name')).toHaveValue('Quay plant');
  await expect(plant.getByLabel('Number of cars')).toHaveValue('31');
  await expect(plant).toContainText('31 in all');
});
