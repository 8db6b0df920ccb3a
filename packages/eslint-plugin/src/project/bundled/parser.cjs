/* eslint-disable @typescript-eslint/no-require-imports -- A rule cannot wait for `import()`. */
module.exports = {
  parse: require('@babel/parser').parse,
  analyze: require('@typescript-eslint/scope-manager').analyze,
  visitorKeys: require('@typescript-eslint/visitor-keys').visitorKeys,
};
