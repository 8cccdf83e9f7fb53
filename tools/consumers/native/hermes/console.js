// Hermes has only `print`. A message shows up among the screens, and so fails the test.
const show = (...args) => print(JSON.stringify(args.map((arg) => String(arg?.stack ?? arg))));
globalThis.console = { log: show, info: show, warn: show, error: show };
