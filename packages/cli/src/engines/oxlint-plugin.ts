// What oxlint loads: the plugin's rules, which also tell the parent process of each file.
import { writeSync } from 'node:fs';
import { parseSync } from 'oxc-parser/src-js/bindings';
import { jsonParseAst } from 'oxc-parser/src-js/wrap.js';
import { oxlintRules } from './oxlint-rules.js';
import { plugin, tryParserFirst } from './plugin.js';

const PIPE_TO_PARENT = 3;
/** Each message wakes the parent, which then takes a core from the work. */
const MESSAGE_INTERVAL_MS = 100;

// The package's own `parseSync` also builds lists of comments and imports, which adds a quarter to its time.
// If this crashes the process, the parent goes on with ESLint.
tryParserFirst((text, path) => {
  const { program, errors } = parseSync(path, text, { astType: 'ts', range: true, preserveParens: false });
  return errors.length === 0 ? jsonParseAst(program) : undefined;
});

let unsent = '';
let sentAt = 0;

function send(): void {
  writeSync(PIPE_TO_PARENT, unsent);
  [unsent, sentAt] = ['', performance.now()];
}

const rules = oxlintRules((...news) => {
  unsent += `${JSON.stringify(news)}\n`;
  if (performance.now() - sentAt > MESSAGE_INTERVAL_MS) send();
});
process.on('exit', send);

export default { meta: plugin.meta, rules };
