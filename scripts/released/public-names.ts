import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ESLint, Rule } from 'eslint';
import ts from 'typescript';

interface Manifest {
  name: string;
  private?: boolean;
  exports?: Record<string, string | Record<string, { types: string; default: string }>>;
}

interface Schema {
  type?: string | string[];
  enum?: unknown[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  properties?: Record<string, Schema>;
}

/** One line for each entry point, export and exported type of the built packages, and of the root as git installs it. */
export async function exportedNames(root: string): Promise<string[]> {
  const folders = [root, ...readdirSync(join(root, 'packages')).map((name) => join(root, 'packages', name))];
  const names: string[] = [];
  for (const folder of folders.filter((each) => existsSync(join(each, 'package.json')))) {
    const manifest: Manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    for (const [path, conditions] of Object.entries(manifest.exports ?? {})) {
      const entry = (manifest.private ? 'git:' : '') + manifest.name + path.slice(1);
      names.push(`entry ${entry}`);
      if (typeof conditions === 'string') continue;
      for (const [condition, files] of Object.entries(conditions)) {
        const code = join(folder, files.default);
        const loaded = condition === 'require' ? createRequire(code)(code) : await import(pathToFileURL(code).href);
        names.push(...Object.keys(loaded).map((name) => `value ${condition} ${entry} ${name}`));
        names.push(...declaredIn(join(folder, files.types)).map((name) => `type ${condition} ${entry} ${name}`));
      }
    }
  }
  return names;
}

function declaredIn(declarations: string): string[] {
  const program = ts.createProgram([declarations], { noLib: true, noResolve: true, types: [] });
  const module = program.getTypeChecker().getSymbolAtLocation(program.getSourceFile(declarations)!);
  return [...(module?.exports?.keys() ?? [])].map(String);
}

/** One line for each rule, each value that an option takes, each preset and each rule in one. */
export function pluginNames({ rules = {}, configs = {} }: ESLint.Plugin): string[] {
  const ofRules = Object.entries(rules).flatMap(([rule, { meta }]) => {
    const [schema] = ((meta as Rule.RuleMetaData).schema ?? []) as Schema[];
    const options = Object.entries(schema?.properties ?? {}).flatMap(([option, each]) =>
      valuesOf(each).map((value) => `option ${rule} ${option} ${value}`),
    );
    return [`rule ${rule}`, ...options];
  });
  const ofPresets = Object.entries(configs).flatMap(([preset, config]) => [
    `preset ${preset}`,
    ...Object.keys((config as { rules: object }).rules).map((rule) => `member ${preset} ${rule}`),
  ]);
  return [...ofRules, ...ofPresets];
}

function valuesOf(schema: Schema): string[] {
  const alternatives = schema.anyOf ?? schema.oneOf;
  if (alternatives) return alternatives.flatMap(valuesOf);
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value));
  return [schema.type ?? []].flat().flatMap((type) => (type === 'boolean' ? ['true', 'false'] : type));
}

/** What would break code that was written against `released`: a name that is gone, or a rule new to a preset. */
export function breaksIn(current: readonly string[], released: readonly string[]): string[] {
  const isNewMember = (line: string): boolean => {
    const [kind, preset] = line.split(' ');
    return kind === 'member' && released.includes(`preset ${preset}`) && !released.includes(line);
  };
  return [
    ...released.filter((line) => !current.includes(line)).map((line) => `gone: ${line}`),
    ...current.filter(isNewMember).map((line) => `gained: ${line}`),
  ];
}
