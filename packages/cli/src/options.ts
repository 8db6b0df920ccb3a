import { parseArgs } from 'node:util';
import { WrongCall } from './wrong-call.js';

const PRESETS = ['audit', 'correctness', 'recommended', 'strict', 'adopt', 'migrate'] as const;
const FORMATS = ['stylish', 'json', 'github'] as const;

export type Preset = (typeof PRESETS)[number];
export type Format = (typeof FORMATS)[number];

export interface Options {
  action: 'check' | 'fix' | 'diff' | 'help' | 'version';
  paths: string[];
  preset: Preset;
  format: Format;
}

export const HELP = `Usage: errslot [PATH…] [options]

Finds errors that were returned as values and then lost. A PATH is a file, a
folder or a glob; the default is the current folder. What .gitignore lists is
skipped. To leave out more, put ! before a PATH, as in '!vendor'.

  --preset NAME   Which rules to run:
                    audit        bugs, and unchecked fetch responses (default)
                    correctness  bugs
                    recommended  bugs, and every try/catch around an await
                    strict       recommended, and three rules of style
                    adopt        try/catch that reads better as safeAwait
                    migrate      every try/catch that can be rewritten
  --fix           Apply the automatic fixes, and list the files that changed
  --diff          Show those fixes as a patch, and write nothing
  --format NAME   stylish (default), json or github
  -h, --help      Show this text
  -v, --version   Show the version

Exits with 0 if nothing is found, 1 for findings, and 2 for a wrong call.`;

const FLAGS = {
  preset: { type: 'string', default: 'audit' },
  format: { type: 'string', default: 'stylish' },
  fix: { type: 'boolean' },
  diff: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export function parseOptions(args: string[]): Options {
  const { values, positionals } = parseFlags(args);
  const format = oneOf(FORMATS, values.format, '--format');
  if (values.fix && values.diff) throw new WrongCall('--diff writes nothing and --fix writes. Give one of the two.');
  if (values.diff && format === 'github') throw new WrongCall('--diff needs the format stylish or json.');
  return {
    action: (['help', 'version', 'fix', 'diff'] as const).find((flag) => values[flag]) ?? 'check',
    paths: positionals.length > 0 ? positionals : ['.'],
    preset: oneOf(PRESETS, values.preset, '--preset'),
    format,
  };
}

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (thrown) {
    const [firstSentence] = (thrown as Error).message.split(/\.(?:\s|$)/);
    throw new WrongCall(`${firstSentence}. See errslot --help.`);
  }
}

function oneOf<Name extends string>(names: readonly Name[], given: string, flag: string): Name {
  const name = names.find((each) => each === given);
  if (!name) throw new WrongCall(`${flag} must be one of ${names.join(', ')}, but is '${given}'.`);
  return name;
}
