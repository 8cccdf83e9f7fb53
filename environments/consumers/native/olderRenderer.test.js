// The renderers of React Native 0.83 to 0.87, like this one, skip the cleanup of an insertion effect in a
// tree that is deleted while suspended.
jest.mock('react', () => require('react-19.2'));
jest.mock('react/jsx-runtime', () => require('react-19.2/jsx-runtime'));
jest.mock('react-test-renderer', () => require('react-test-renderer-19.2'));

test('the older versions are in use', () => {
  expect([require('react').version, require('react-test-renderer').version]).toEqual(['19.2.0', '19.2.0']);
});

require('./example.test.js');
