import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { collectFaults } from '../../../scripts/pageFaults.ts';

/** Opens the demo, and fails the test on a console error or a request to anywhere else. */
export const test = base.extend({
  demo: async ({ page, baseURL }, use) => {
    const faults = collectFaults(page);
    page.on(
      'request',
      (request) =>
        /^(data|blob):/.test(request.url()) ||
        request.url().startsWith(baseURL) ||
        faults.push(request.url()),
    );
    await page.goto('./');

    const node = (name) => page.getByRole('group', { name, exact: true });
    const otherFaults = [];
    const demo = {
      node,
      route: (name) => node(name).locator('> .route:visible'),
      choose: (name, transporter) => page.getByLabel(`Transporter for ${name}`).selectOption(transporter),
      edit: async (name) => {
        await page.getByRole('button', { name: `Edit ${name}` }).click();
        return node(name).locator('> .settings');
      },
      click: (name) => page.getByRole('button', { name, exact: true }).click(),
      /** Opens the demo in a second tab, whose faults fail the test too. */
      async otherTab() {
        const other = await page.context().newPage();
        otherFaults.push(collectFaults(other));
        await other.goto('./');
        return other;
      },
      importFile: (content) =>
        page
          .locator('input[type=file]')
          .setInputFiles({ name: 'mine.json', mimeType: 'application/json', buffer: Buffer.from(content) }),
      plants: page.getByRole('heading', { level: 4 }),
      unfold: (title) => page.locator('summary', { hasText: title }).click(),
      deliveries: page.getByRole('list', { name: 'Delivery log' }).getByRole('listitem'),
      async order(name, count, town = 'Carville', model = 'Drifter') {
        await node(name).getByLabel('Number of cars').fill(String(count));
        await node(name).getByLabel('Town').selectOption(town);
        await node(name).getByLabel('Model').selectOption(model);
        await node(name).getByRole('button', { name: 'Ship' }).click();
      },
      async expectAccessible() {
        // Colours in mid-transition would be judged too. The browser does not advance one in a card out of sight.
        await page.waitForFunction(
          () =>
            !document.querySelector('[data-flash]') &&
            !document
              .getAnimations()
              .some(
                (animation) =>
                  animation instanceof CSSTransition &&
                  animation.effect.target.checkVisibility({ contentVisibilityAuto: true }),
              ),
        );
        const { violations } = await new AxeBuilder({ page }).analyze();
        expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
      },
    };
    await use(demo);
    await demo.expectAccessible();
    expect([faults, otherFaults].flat(2)).toEqual([]);
  },
});
