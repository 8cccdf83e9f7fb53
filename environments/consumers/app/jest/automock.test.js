const { provideValue } = require('react-service-tree');
const { createTestScope } = require('react-service-tree/testing');

beforeEach(() => jest.resetModules());

test('the error for a token that jest.mock has dropped names that cause', () => {
  jest.doMock('./shipping');
  const { Shipper } = require('./shipping');
  expect(() => provideValue(Shipper, {})).toThrow(/got undefined.*jest\.mock\(\).*jest\.requireActual\(\)/);
});

test('a mock can keep the tokens of the real module', () => {
  jest.doMock('./shipping', () => ({ ...jest.requireActual('./shipping'), quote: jest.fn(() => 0) }));
  const { Shipper, quote } = require('./shipping');
  expect([createTestScope([provideValue(Shipper, 'fake')]).get(Shipper), quote()]).toEqual(['fake', 0]);
});

test('Jest can compare and print tokens', () => {
  const { Shipper } = jest.requireActual('./shipping');
  expect([Shipper]).toStrictEqual([Shipper]);
  expect(() => expect(Shipper).toEqual({})).toThrow(/"label": "Shipper"/);
});
