import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { modulesIn } from '../../scripts/docExamples.ts';
import { collectFaults } from '../../scripts/pageFaults.ts';
import { installed } from './support/projects.ts';
import { checkout, run } from './support/run.ts';
import { serve } from './support/server.ts';

test("the guide's stories follow their controls in Storybook, and leave nothing open", async ({ page }) => {
  const project = installed('storybook');
  for (const [name, code] of modulesIn(join(checkout, 'docs/guides/storybook.md')))
    writeFileSync(join(project, name), code);
  run(project, 'npx', 'tsc');

  const flags = [
    '--ci',
    '--host',
    '127.0.0.1',
    '--exact-port',
    '--no-version-updates',
    '--disable-telemetry',
  ];
  const command = ['storybook/dist/bin/dispatcher.js', 'dev', ...flags];
  const { origin, stop } = await serve({ project, command, port: 4761 });
  const faults = collectFaults(page, ['error']);
  const realRequests: string[] = [];
  page.on('request', (request) => request.url().endsWith('/price') && realRequests.push(request.url()));
  page.on('websocket', (socket) => socket.url().endsWith('/sales') && realRequests.push(socket.url()));

  const story = page.frameLocator('#storybook-preview-iframe').locator('#storybook-root');
  const life = (): Promise<string[]> => story.evaluate('window.life');
  async function expectNoteToOutlastNewPrice(): Promise<void> {
    await expect(story.getByRole('button')).toHaveText('Order for €20000', { timeout: 120_000 });
    await story.getByLabel('Note').fill('In red');
    await page.locator('#control-price').fill('123');
    await expect(story.getByRole('button')).toHaveText('Order for €123');
    await expect(story.getByLabel('Note')).toHaveValue('In red');
  }

  try {
    await page.goto(`${origin}/?path=/story/lifetimes--watched`);
    await expectNoteToOutlastNewPrice();
    expect(await life()).toEqual(['built', 'started']);

    await page.locator('#offer').click();
    await expect.poll(life).toEqual(['built', 'started', 'stopped', 'disposed']);
    await expectNoteToOutlastNewPrice();
    await page.locator('#offer--bargain').click();
    await expect(story.getByRole('button')).toHaveText('Order for €9999');
    await page.locator('#offer--loading').click();
    await expect(story).toHaveText('Loading…');
    expect({ faults, realRequests }).toEqual({ faults: [], realRequests: [] });
  } finally {
    await page.close();
    await stop();
  }
});
