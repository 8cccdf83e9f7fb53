import type { Browser, Page } from '@playwright/test';

const plants = Array.from({ length: 498 }, (_, index) => ({ name: `Plant ${index}` }));
const layout = { version: 1, company: { name: 'Company', children: [{ name: 'Region', children: plants }] } };

/** Opens the demo with the most nodes that it takes: "Company", "Region", and "Plant 0" to "Plant 497". */
export async function openLargeLayout(browser: Browser, address: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1360, height: 900 } });
  await page.addInitScript(
    (text) => localStorage.setItem('car-factory.layout', text),
    JSON.stringify(layout),
  );
  await page.goto(address);
  return page;
}
