export default {
  async test() {
    console.log(`process is ${typeof process}`);
    await import('./example.mjs');
  },
};
