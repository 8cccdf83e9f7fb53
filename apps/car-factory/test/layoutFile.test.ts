import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readLayout, writeLayout } from '../src/layout/layoutFile.ts';
import { fromHash, toHash } from '../src/layout/shareLink.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
// What users have stored. These files never change: a new format gets new ones beside them.
const version1 = read('layout-v1.json');
const link1 = read('link-v1.txt').trim();
const version2 = read('layout-v2.json');
const link2 = read('link-v2.txt').trim();
const company = (fields) => ({ version: 1, company: { name: 'Firm', ...fields } });

const plants = (...children) => company({ children: [{ name: 'R', children }] });
const townsOf = (layout) => layout.children.flatMap((region) => region.children.map(({ town }) => town));

it('opens a version 1 file and link whole, and saves them as version 2', () => {
  const migrated = { ...JSON.parse(version1), version: 2 };
  const [north, south] = migrated.company.children;
  north.children[0].town = 'Carville';
  north.children[1].town = 'Gearford';
  south.children[0].town = 'Carville';
  for (const layout of [readLayout(version1), fromHash(link1), fromHash(toHash(readLayout(version1)))]) {
    expect(JSON.parse(writeLayout(layout))).toEqual(migrated);
  }
});

it('gives the plants of version 1 the three towns in turn', () => {
  const layout = readLayout(plants(...Array(5).fill({ name: 'P' })));
  expect(townsOf(layout)).toEqual(['Carville', 'Gearford', 'Port Axle', 'Carville', 'Gearford']);
});

it('opens a version 2 file and link whole', () => {
  for (const layout of [readLayout(version2), fromHash(link2), fromHash(toHash(readLayout(version2)))]) {
    expect(JSON.parse(writeLayout(layout))).toEqual(JSON.parse(version2));
  }
});

it('reads a town in any case, and gives a plant without one the town of its position', () => {
  const layout = readLayout({ ...plants({ name: 'P', Town: ' port AXLE' }, { name: 'Q' }), version: 2 });
  expect(townsOf(layout)).toEqual(['Port Axle', 'Gearford']);
});

it('forgives case, full-width letters and stray spaces', () => {
  const messy = version1
    .replace('"by load"', '" By Load "')
    .replace('"nightShift": true', '"ＮIGHTSHIFT ": "True"');
  expect(writeLayout(readLayout(messy))).toBe(writeLayout(readLayout(version1)));
});

it.each([
  [{ name: 'package' }, /no "version"/],
  [{ version: 3, anything: 1 }, /version 1 or 2, not "3"/],
  [plants({ name: 'P', town: 'Paris' }), /P → town: "Paris" is not a known town. Choose from: Carville, /],
  [plants({ name: 'P', town: ['Carville'] }), /P → town: Expected a name/],
  [{ version: 1 }, /company: Expected an object/],
  [company({ colour: 'red' }), /"colour" is not a known field/],
  [company({ name: 7 }), /needs a "name"/],
  [company({ name: 'x'.repeat(81) }), /at most 80 characters/],
  [company({ services: { transporter: 'inherit' } }), /Choose from: truck, train, by load, barge/],
  [company({ children: {} }), /Firm → children: Expected a list/],
  [
    company({ children: [{ name: 'R', nightShift: 'maybe' }] }),
    /Firm → R → nightShift: Expected true or false/,
  ],
  [
    company({ children: [{ name: 'R', children: [{ name: 'P', children: [{ name: 'Q' }] }] }] }),
    /P: .*at most 3 levels/,
  ],
  [company({ children: Array(500).fill({ name: 'R' }) }), /at most 500 nodes/],
  [`{"version":1,"company":${'['.repeat(100_000)}${']'.repeat(100_000)}}`, /Expected an object/],
])('names the cause of bad layout %#', (input, message) => {
  expect(() => readLayout(input)).toThrow(message);
});

it('reads a tick box as true, false, on or off, and ignores $schema', () => {
  const region = (audit, nightShift) =>
    readLayout({
      $schema: 'x',
      ...company({ children: [{ name: 'R', nightShift, services: { Audit: audit } }] }),
    }).children[0];
  expect(region(true, 'on')).toMatchObject({ nightShift: true, services: { audit: 'on' } });
  expect(region('False', 'off')).toMatchObject({ nightShift: false, services: { audit: 'off' } });
  expect(() => region('maybe')).toThrow(/Choose from: off, on/);
});

it('says that a link is cut short, wherever the cut falls', () => {
  for (let length = '#layout='.length; length < link1.length; length++) {
    expect(() => fromHash(link1.slice(0, length))).toThrow(/^It is cut short/);
  }
});
