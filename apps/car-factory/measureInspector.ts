/** Measures what the inspector adds to an override among 500 nodes. Give it the address of a served build. */
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../../scripts/chromium.ts';
import { openLargeLayout } from './largeLayout.ts';

const [address] = process.argv.slice(2);
if (!address) throw new Error('Usage: tsx apps/car-factory/measureInspector.ts <address of the demo>');

const ROUNDS = 3;
const NODES = ['Plant 0', 'Region'];
const VIEWS = ['closed', 'Services', 'Timeline'];

const browser = await chromium.launch(chromiumOptions());
const page = await openLargeLayout(browser, address);
// The cards' flashes would cost more than either, and hide the difference.
await page.emulateMedia({ reducedMotion: 'reduce' });
const session = await page.context().newCDPSession(page);
// The thread's own time, which other processes do not lengthen.
await session.send('Performance.enable', { timeDomain: 'threadTicks' });

/** The main thread's time so far in ms, script, layout and paint, once it has been all but idle for a while. */
async function timeAtRest(): Promise<number> {
  for (let before = -Infinity; ; ) {
    await page.waitForTimeout(500);
    const { metrics } = await session.send('Performance.getMetrics');
    const now = (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN) * 1000;
    if (!(now - before > 2)) return now;
    before = now;
  }
}

/** Sets an override and takes it back. Playwright's own actions would add their searches to the time. */
async function override(node: string): Promise<number[]> {
  const select = await page.locator(`[aria-label="Transporter for ${node}"]`).elementHandle();
  const times: number[] = [];
  let start = await timeAtRest();
  for (const choice of ['train', 'inherit']) {
    await select?.evaluate((element: HTMLSelectElement, value) => {
      element.value = value;
      element.dispatchEvent(new Event('change', { bubbles: true }));
    }, choice);
    const end = await timeAtRest();
    times.push(end - start);
    start = end;
  }
  return times;
}

const samples = new Map<string, number[]>();
const toggle = page.locator('.dock button[aria-expanded]', { hasText: 'Inspector' });
// Round 0 warms up. The views take turns, so that a drift of the machine reaches them all.
for (let round = 0; round <= ROUNDS; round++) {
  for (const view of VIEWS) {
    if (view === 'Services') await toggle.click();
    if (view !== 'closed') await page.locator('[role=tab]', { hasText: view }).click();
    for (const node of NODES) {
      const times = await override(node);
      if (round) samples.set(node + view, [...(samples.get(node + view) ?? []), ...times]);
    }
  }
  await toggle.click();
}
await browser.close();

function median(times: number[] = []): number {
  const sorted = [...times].sort((a, b) => a - b);
  return ((sorted[(times.length - 1) >> 1] ?? 0) + (sorted[times.length >> 1] ?? 0)) / 2;
}

for (const node of NODES) {
  for (const view of VIEWS) {
    const [time, closed] = [median(samples.get(node + view)), median(samples.get(`${node}closed`))];
    console.log(`${node}, ${view}: median ${time.toFixed(0)} ms, ${(time / closed).toFixed(2)} times closed`);
  }
}
