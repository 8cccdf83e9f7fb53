import fc from 'fast-check';
import { parseConfig, servicesFromConfig } from 'react-service-tree/config';
import { createScope, provideAsync, provideValue, token } from 'react-service-tree/core';
import { afterEach, expect, it, vi } from 'vitest';
import { errorOf } from '../support/probes';

const [Transporter, Depot] = [token('Transporter'), token('Depot')];
const loadBarge = vi.fn(async () => 'barge');
const catalog = {
  transporter: {
    truck: provideValue(Transporter, 'truck'),
    train: [provideValue(Transporter, 'train'), provideValue(Depot, 'station')],
    barge: provideAsync(Transporter, [], loadBarge),
  },
};
const choosing = (transporter) => ({ version: 1, services: { transporter } });
const text = JSON.stringify(choosing('train'), null, 2);
afterEach(() => vi.unstubAllEnvs());

it.each([
  ['an object', choosing('train')],
  ['text', text],
  ['text with a byte-order mark and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['no-break spaces', text.replaceAll(' ', '\u00a0')],
  [
    'stray spaces and other case',
    '{" Version ": "1", "SERVICES": {"Transporter ": " TRAIN"}, "$schema": "x"}',
  ],
  ['line comments', '// "mine" {\r{"version":1// é\r\n,"services":{"transporter":"train"}}// end'],
  ['block comments', '/** // */{"version"/**/:/* "\n */1/***/,"services":{"transporter":"train"}}'],
  ['trailing commas', '{"version":1,"services":{"transporter":"train", // "truck"\n},}'],
  ['a comment first in UTF-16 without a mark', Buffer.from(`//工場\n${text}`, 'utf16le')],
  ['full-width letters', choosing('ｔｒａｉｎ')],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
  ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-16LE without a mark', Buffer.from(text, 'utf16le')],
  ['UTF-16BE without a mark', Buffer.from(text, 'utf16le').swap16()],
])('reads %s', (_, input) => {
  expect(servicesFromConfig(input, catalog)).toEqual(catalog.transporter.train);
});

it('gives no binding for a setting that is left out', () => {
  expect(servicesFromConfig({ version: 1, services: {} }, catalog)).toEqual([]);
});

it('loads a lazy entry on first use', async () => {
  const scope = createScope(servicesFromConfig(choosing('barge'), catalog));
  expect(loadBarge).not.toHaveBeenCalled();
  expect(await scope.getAsync(Transporter)).toBe('barge');
});

it.each([
  [
    choosing('plane'),
    /services → transporter\n"plane" is not a known transporter. Choose from: truck, train, barge/,
  ],
  [choosing('constructor'), /"constructor" is not a known/],
  [choosing('__proto__'), /"__proto__" is not a known/],
  [
    '{"version":1,"services":{"__proto__":"toString"}}',
    /"__proto__" is not a known setting. Choose from: transporter/,
  ],
  [choosing(null), /Expected a name, but found null/],
  [{ version: 2, future: true }, /"version": 1, but found 2/],
  [{ services: {} }, /"version": 1, but found nothing/],
  [{ version: 1 }, /services\nExpected an object/],
  [{ version: 1, service: {} }, /"service" is not a known field/],
  [{ version: 1, services: { transporter: 'train', Transporter: 'truck' } }, /given twice/],
  [
    '{"version":1,"services":{"transporter":"train",\n"transporter":"truck"}}',
    /line 2, column 1\n"transporter" is given twice/,
  ],
  ['{"version":1, /* one\ntwo */ "services":{},,}', /line 2, column 22.*expected a name.*found ","/s],
  ['{,}', /line 1, column 2/],
  ['[,]', /line 1, column 2/],
  ['{"version":,}', /expected a value/],
  ['{"version":1/**/0}', /found "0"/],
  ['{"version":1,\n/*/ "services":{}}', /line 2, column 1\nThis comment never ends/],
  ['// nothing else', /expected a value, but found the end/],
  ['{“version”:1}', /straight double quotes/],
  ['# mine\n{}', /A comment starts with \/\//],
  ['{"version":1', /found the end of the document/],
  ['{"version', /no closing quote/],
  [' \n', /empty/],
  ['[]', /found a list/],
  [undefined, /found nothing/],
  [Buffer.from('{\n"zürich": 1}', 'latin1'), /line 2.*Save it as UTF-8/s],
  [Buffer.from([0x7b, 0, 0, 0, 0x7d, 0, 0, 0]), /UTF-32/],
  [Buffer.from(text, 'utf16le').toString(), /UTF-16/],
])('names the cause of bad input %#, in production too', (input, message) => {
  vi.stubEnv('NODE_ENV', 'production');
  expect(errorOf(() => servicesFromConfig(input, catalog))).toMatchObject({
    code: 'config',
    message: expect.stringMatching(message),
  });
});

it('prefers an exact name, and refuses to guess between two that differ by case', () => {
  const twins = { transporter: { Rail: catalog.transporter.truck, rail: catalog.transporter.barge } };
  expect(servicesFromConfig(choosing('Rail'), twins)).toEqual([catalog.transporter.truck]);
  expect(errorOf(() => servicesFromConfig(choosing('RAIL'), twins)).message).toMatch(
    /could mean Rail or rail/,
  );
});

it('takes 1 MB and refuses more', () => {
  expect(servicesFromConfig(text.padEnd(1_000_000), catalog)).toHaveLength(2);
  for (const input of [text.padEnd(1_000_001), new Uint8Array(1_000_001), `"${'é'.repeat(600_000)}"`]) {
    expect(errorOf(() => servicesFromConfig(input, catalog)).message).toMatch(/1 MB/);
  }
});

it('leaves what looks like a comment or a trailing comma inside a string', () => {
  const strings = ['https://example.com', '/* a */', '",]', '\\', '//'];
  expect(parseConfig(JSON.stringify(strings))).toEqual(strings);
});

it('reads any document the same with comments and trailing commas', () => {
  const arbGap = fc.constantFrom('', ' ', '/**/', '/* ",] // */', '// /* "}\n', '//\r');
  fc.assert(
    fc.property(fc.json({ maxDepth: 3 }), fc.infiniteStream(arbGap), (json, gaps) => {
      const gap = () => gaps.next().value;
      const list = (items) => items.map((item) => `${item},${gap()}`).join('');
      const write = (value) => gap() + writeBare(value) + gap();
      const writeBare = (value) => {
        if (Array.isArray(value)) return `[${list(value.map(write))}]`;
        if (Object(value) !== value) return JSON.stringify(value);
        return `{${list(Object.entries(value).map((entry) => entry.map(write).join(':')))}}`;
      };
      expect(parseConfig(write(JSON.parse(json)))).toEqual(JSON.parse(json));
    }),
    { seed: 7, numRuns: 500 },
  );
});

it('parses what JSON.parse does, and turns other text into a ServiceError', () => {
  const arbEdit = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', ...'{}[]:,"\\ 0-e'));
  fc.assert(
    fc.property(fc.json({ maxDepth: 3 }), arbEdit, (json, [pick, removed, added]) => {
      expect(parseConfig(json)).toEqual(JSON.parse(json));
      const at = pick % json.length;
      const edited = json.slice(0, at) + added + json.slice(at + removed);
      let parsed;
      try {
        parsed = parseConfig(edited);
      } catch (error) {
        expect(error.code).toBe('config');
        if (!/given twice/.test(error.message)) expect(() => JSON.parse(edited)).toThrow();
        return;
      }
      const withoutTrailingCommas = edited.replace(/("(?:\\.|[^"\\])*")|,(?=\s*[}\]])/g, '$1');
      expect(parsed).toEqual(JSON.parse(withoutTrailingCommas));
    }),
    { seed: 7, numRuns: 2000 },
  );
});
