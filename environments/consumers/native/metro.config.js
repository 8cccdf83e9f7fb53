const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');

const stubs = {
  'react-native/setup-env': { type: 'empty' },
  'react-native/react-private-interface': {
    type: 'sourceFile',
    filePath: require.resolve('./hermes/nativeStub.js'),
  },
};

module.exports = mergeConfig(getDefaultConfig(__dirname), {
  maxWorkers: 1,
  cacheStores: [],
  resolver: {
    useWatchman: false,
    resolveRequest: (context, name, platform) =>
      stubs[name] ?? context.resolveRequest(context, name, platform),
  },
  serializer: {
    getPolyfills: () => [require.resolve('./hermes/console.js')],
    getModulesRunBeforeMainModule: () => [],
  },
});
