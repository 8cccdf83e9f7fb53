import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readLayout, writeLayout } from '../src/layout/layoutFile.ts';
import { fromHash, toHash } from '../src/layout/shareLink.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
// What users have stored. These two files never change: a new format gets new ones beside them.
const version1 = read('layout-v1.json');
const link1 = read('link-v1.txt').trim();
const company = (fields) => ({ version: 1, company: { name: 'Firm', ...fields } });

it('opens a version 1 file and link whole', () => {
  for (const layout of [readLayout(version1), fromHash(link1), fromHash(toHash(readLayout(version1)))]) {
    expect(JSON.parse(writeLayout(layout))).toEqual(JSON.parse(version1));
  }
});

it('forgives case, full-width letters and stray spaces', () => {
  const messy = version1
    .replace('"by load"', '" By Load "')
    .replace('"nightShift": true', '"ＮIGHTSHIFT ": "True"');
  expect(writeLayout(readLayout(messy))).toBe(writeLayout(readLayout(version1)));
});

it.each([
  [{ name: 'package' }, /no "version"/],
  [{ version: 2, anything: 1 }, /version 1, not "2"/],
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
