import type { Node, SourceCode } from '../../../syntax/ast.js';
import { dottedNameOf } from '../../../syntax/calls.js';
import { keyOf } from '../../../syntax/keys.js';
import { bindingOf, isReassigned } from '../../../syntax/references.js';
import { innermost } from '../../../syntax/transparent.js';

/** A search for an option gives up after this many expressions, so that no input makes it slow or endless. */
const MAX_EXPRESSIONS = 200;

const HOLDS_NO_OPTIONS = /^(?:Literal|TemplateLiteral|(?:Array|Binary|Unary|Function|ArrowFunction)Expression)$/;

/** A guess by name at the calls that pass their arguments' keys on, such as `createConfig({ … })`. */
const MAKES_OPTIONS = /(?:config|options|merge|defaults)$|^Object\.(?:assign|freeze)$/i;

export interface FoundOption {
  /** Each expression that may be its value. */
  readonly values: Node[];
  /** Calls that make options and may add this one, each with the key that would lead to it. */
  readonly makers: { call: Node; key: string }[];
  /** It could also be in something that we cannot read. */
  mayBeUnseen: boolean;
}

/** Looks for the option at the dotted `path` in each of `holders`, through variables, spreads and conditions. */
export function findOption(holders: readonly Node[], path: string, sourceCode: SourceCode): FoundOption {
  const keys = path.split('.');
  const found: FoundOption = { values: [], makers: [], mayBeUnseen: false };
  const pending = holders.map((node) => ({ node, depth: 0 }));
  for (const [index, { node: written, depth }] of pending.entries()) {
    if (index === MAX_EXPRESSIONS) return { ...found, mayBeUnseen: true };
    const node = definitionOf(written, sourceCode);
    if (depth === keys.length) found.values.push(node);
    else if (node.type === 'ObjectExpression') {
      for (const entry of node.properties) {
        if (entry.type === 'SpreadElement') pending.push({ node: entry.argument, depth });
        else if (keyOf(entry) === keys[depth]) pending.push({ node: entry.value, depth: depth + 1 });
      }
    } else {
      const sources = sourcesOf(node);
      pending.push(...sources.map((source) => ({ node: source, depth })));
      if (makesOptions(node)) found.makers.push({ call: node, key: keys[depth]! });
      const isChoice = node.type === 'ConditionalExpression' || node.type === 'LogicalExpression';
      found.mayBeUnseen ||= !isChoice && !HOLDS_NO_OPTIONS.test(node.type);
    }
  }
  return found;
}

function makesOptions(node: Node): boolean {
  return node.type === 'CallExpression' && MAKES_OPTIONS.test(dottedNameOf(node.callee) ?? '');
}

/** The expressions whose keys may end up in `node`. */
function sourcesOf(node: Node): readonly Node[] {
  switch (node.type) {
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'LogicalExpression':
      return node.operator === '&&' ? [node.right] : [node.left, node.right];
    case 'CallExpression':
      return makesOptions(node) ? node.arguments : [];
    case 'ArrowFunctionExpression':
      // Solid and Svelte take their options from a function.
      return node.body.type === 'BlockStatement'
        ? node.body.body.flatMap((each) => (each.type === 'ReturnStatement' && each.argument) || [])
        : [node.body];
    default:
      return [];
  }
}

/** What a name of this file was defined as, if it is never reassigned; otherwise `node` itself. */
export function definitionOf(node: Node, sourceCode: SourceCode): Node {
  const inner = innermost(node);
  const binding = inner.type === 'Identifier' ? bindingOf(inner, sourceCode) : undefined;
  const definition = binding && !isReassigned(binding) ? binding.defs.at(-1) : undefined;
  if (definition?.type === 'FunctionName') return definition.node;
  const isPlainVariable = definition?.type === 'Variable' && definition.node.id === definition.name;
  return isPlainVariable && definition.node.init ? innermost(definition.node.init) : inner;
}
