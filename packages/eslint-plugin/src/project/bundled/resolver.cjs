/* eslint-disable @typescript-eslint/no-require-imports -- A rule cannot wait for `import()`. */
module.exports = {
  createPathsMatcher: require('get-tsconfig').createPathsMatcher,
  resolveExports: require('resolve-pkg-maps').resolveExports,
  resolveImports: require('resolve-pkg-maps').resolveImports,
  parseJsonc: require('jsonc-parser').parse,
  parseYaml: require('js-yaml').load,
  globSync: require('tinyglobby').globSync,
  picomatch: require('picomatch'),
};
