const build = './node_modules/react-service-tree/dist/no-react-internals/esm';

export default {
  // Turbopack has no option for export conditions.
  turbopack: {
    resolveAlias: {
      'react-service-tree': `${build}/react/index.js`,
      'react-service-tree/core': `${build}/core/index.js`,
    },
  },
  webpack(config) {
    config.resolve.conditionNames = ['no-react-internals', ...(config.resolve.conditionNames ?? ['...'])];
    return config;
  },
};
