// The Hermes of the command line has no class syntax, and the program for it imports the renderer itself.
const forHermes = { unstable_transformProfile: 'default', disableDeepImportWarnings: true };

module.exports = (api) => {
  const isMetro = api.caller((caller) => caller?.name === 'metro');
  return { presets: [['module:@react-native/babel-preset', isMetro ? forHermes : {}]] };
};
