// Metro's command line and its reporter need Node 22, so this calls its API.
const Metro = require('metro');

const dev = process.argv[2] === 'development';
Metro.loadConfig().then((config) =>
  Metro.runBuild(
    { ...config, reporter: { update() {} } },
    { entry: 'hermes/index.js', platform: 'android', dev, minify: !dev, out: 'bundle.js' },
  ),
);
