import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { collectFaults } from '../../../../scripts/pageFaults.ts';
import { withDevServer } from './devServer.ts';

const files = {
  'main.jsx': `
    import { StrictMode, Suspense } from 'react';
    import { createRoot } from 'react-dom/client';
    import { App } from './App.jsx';
    window.built = [];
    createRoot(document.getElementById('root')).render(<StrictMode><Suspense><App /></Suspense></StrictMode>);`,
  'tokens.js': `
    import { token } from 'react-service-tree';
    export const Greeter = token('Greeter');
    export const Name = token('Name');`,
  'Service.js': `
    export class Service {
      disposals = 0;
      constructor(name) { this.name = name; window.built.push(this); }
      greet() { return this.disposals ? 'DISPOSED' : 'Hello ' + this.name; }
      [Symbol.dispose]() { this.disposals++; }
    }`,
  'App.jsx': `
    import { provideAsync, provideClass, ServiceProvider } from 'react-service-tree';
    import { Reader } from './Reader.jsx';
    import { Service } from './Service.js';
    import { Greeter, Name } from './tokens.js';
    const services = [provideAsync(Name, [], async () => 'truck', { inputs: [] }), provideClass(Greeter, [Name], Service)];
    export function App() { return <ServiceProvider services={services}><Reader /></ServiceProvider>; }`,
  'Reader.jsx': `
    import { useState } from 'react';
    import { useService } from 'react-service-tree';
    import { Greeter } from './tokens.js';
    export function Reader() {
      const greeter = useService(Greeter);
      const [clicks, setClicks] = useState(0);
      return <button onClick={() => setClicks(clicks + 1)}>{Greeter.label}: {greeter.greet()} {clicks}</button>;
    }`,
};

test("goes on working when the tokens, a service, the provider's owner or a reader is edited", async ({
  page,
}) => {
  const errors = collectFaults(page);

  await withDevServer(files, 4720, async (url, root) => {
    await page.goto(url);
    const button = page.getByRole('button');
    await expect(button).toHaveText('Greeter: Hello truck 0');

    // The count of clicks shows that the page was never reloaded.
    for (const [clicks, [file, from, to, text]] of [
      ['Service.js', 'Hello', 'Welcome', 'Greeter: Welcome truck'],
      ['App.jsx', "'truck'", "'train'", 'Greeter: Welcome train'],
      ['tokens.js', "'Greeter'", "'Host'", 'Host: Welcome train'],
      ['Reader.jsx', '}: {', '} says {', 'Host says Welcome train'],
    ].entries()) {
      await writeFile(join(root, file), (await readFile(join(root, file), 'utf8')).replace(from, to));
      await expect(button).toHaveText(`${text} ${clicks}`);
      await button.click();
      await expect(button).toHaveText(`${text} ${clicks + 1}`);
    }
    await expect
      .poll(() => page.evaluate(() => window.built.map(({ disposals }) => disposals)))
      .toEqual([1, 1, 1, 0]);
    expect(errors).toEqual([]);
  });
});

const filesWithOptions = {
  ...files,
  'main.jsx': files['main.jsx'].replace('window.built = [];', 'window.built = []; window.log = [];'),
  'names.js': `
    export const truck = async () => 'truck';
    export const train = () => new Promise((resolve) => setTimeout(resolve, 50, 'train'));`,
  'App.jsx': `
    import { provideAsync, provideClass, ServiceProvider } from 'react-service-tree';
    import { train, truck } from './names.js';
    import { Reader } from './Reader.jsx';
    import { Service } from './Service.js';
    import { Greeter, Name } from './tokens.js';
    export function App() {
      const services = [
        provideAsync(Name, [], () => truck(), { inputs: [] }),
        provideClass(Greeter, [Name], Service, {
          onMount() { window.running = 'first'; return () => { window.running = undefined; }; },
          dispose: () => window.log.push('old disposer'),
        }),
      ];
      return <ServiceProvider services={services}><h1>Title</h1><Reader /></ServiceProvider>;
    }`,
};

test('runs an edited onMount, disposer or load without a warning, and keeps services through other edits', async ({
  page,
}) => {
  const errors = collectFaults(page);

  await withDevServer(filesWithOptions, 4716, async (url, root) => {
    const file = join(root, 'App.jsx');
    const edit = async (from, to) => writeFile(file, (await readFile(file, 'utf8')).replace(from, to));
    const seen = () => page.evaluate(() => [window.built.length, window.running, window.log.at(-1)]);
    await page.goto(url);
    await page.getByRole('button').click();
    await expect.poll(seen).toEqual([1, 'first', undefined]);

    await edit('Title', 'Heading');
    await expect(page.getByRole('heading')).toHaveText('Heading');
    expect(await seen()).toEqual([1, 'first', undefined]);

    await edit("'first'", "'second'");
    await expect.poll(seen).toEqual([2, 'second', 'old disposer']);
    await edit('old disposer', 'new disposer');
    await expect.poll(seen).toEqual([3, 'second', 'old disposer']);
    await edit('() => truck()', '() => train()');
    await expect.poll(seen).toEqual([4, 'second', 'new disposer']);
    await edit(/onMount.*/, '');
    await expect.poll(seen).toEqual([5, undefined, 'new disposer']);

    await expect(page.getByRole('button')).toHaveText('Greeter: Hello train 1');
    expect(errors).toEqual([]);
  });
});
