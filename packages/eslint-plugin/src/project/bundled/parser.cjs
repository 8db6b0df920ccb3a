/* eslint-disable @typescript-eslint/no-require-imports -- A rule cannot wait for `import()`. */
module.exports = { parse: require('@babel/parser').parse };
