// Hermes has only `print`. A message shows up among the screens, and so fails the test.
const show = (...args) => print(JSON.stringify(args.map((arg) => String(arg?.stack ?? arg))));
globalThis.console = { log: show, info: show, warn: show, error: show };

// React Native's clearTimeout ignores a missing timer, as a browser's does. That of the bare engine throws.
const { clearTimeout: clear } = globalThis;
globalThis.clearTimeout = (timer) => typeof timer === 'number' && clear(timer);
