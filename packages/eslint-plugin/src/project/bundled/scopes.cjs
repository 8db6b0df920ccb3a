/* eslint-disable @typescript-eslint/no-require-imports -- A rule cannot wait for `import()`. */
module.exports = {
  analyze: require('@typescript-eslint/scope-manager').analyze,
  visitorKeys: require('@typescript-eslint/visitor-keys').visitorKeys,
};
