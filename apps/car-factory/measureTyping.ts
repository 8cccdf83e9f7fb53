/** Times each key of a name typed into a layout of 500 nodes. Give it the address of a served build. */
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../../scripts/chromium.ts';
import { openLargeLayout } from './largeLayout.ts';

const [address] = process.argv.slice(2);
if (!address) throw new Error('Usage: tsx apps/car-factory/measureTyping.ts <address of the demo>');

const TEXT = ' of the northern valleys';
const MS_BETWEEN_KEYS = 150;

const browser = await chromium.launch(chromiumOptions());
for (const name of ['Company', 'Region', 'Plant 0']) {
  const page = await openLargeLayout(browser, address);
  await page.locator(`[aria-label="Edit ${name}"]`).click();
  await page.locator('.settings input').first().press('End');
  const record = await page.evaluateHandle(() => {
    const times: number[] = [];
    // From the key's arrival at the browser, so with its wait in the queue, to the end of the next frame.
    addEventListener('keydown', ({ timeStamp }) =>
      requestAnimationFrame(() => setTimeout(() => times.push(performance.now() - timeStamp))),
    );
    return times;
  });
  await page.keyboard.type(TEXT, { delay: MS_BETWEEN_KEYS });
  await page.waitForFunction(([times, keys]) => times.length === keys, [record, TEXT.length] as const);
  const times = (await record.jsonValue()).map(Math.round).sort((a, b) => a - b);
  console.log(
    `${name}: median ${times[times.length >> 1]} ms, worst ${times.at(-1)} ms, of ${times.length} keys`,
  );
  await page.close();
}
await browser.close();
