import type * as ts from 'typescript';
import { intrinsicNameOf } from '../../recognition/types/type-info.js';
import type { Node, SourceCode } from '../../syntax/ast.js';
import { perFile } from '../../syntax/per-file.js';

/** What the rewrite asks of the type checker. Each answer is the cautious one where the checker does not know. */
export interface Types {
  isNeverThenable(node: Node): boolean;
  isPromise(node: Node): boolean;
  /** Whether the name stands for a function declared `async`, which can reject but not throw. */
  isAsyncFunction(name: Node): boolean;
  /** Whether a call infers type arguments, which it may take from the type expected of it. */
  mayBeGeneric(call: Node): boolean;
  /** Whether a variable or property has another type here than it was declared with. */
  mayBeNarrowed(reference: Node): boolean;
  mayBeDeclaredUnion(reference: Node): boolean;
  /** Whether the type is a single literal, which a function widens as it returns it. */
  mayBeLiteral(node: Node): boolean;
  /** Whether the call is a type guard that asks for nothing that a plain `Error` lacks. */
  mayAcceptEveryError(call: Node): boolean;
  /** `any`, `unknown`, `never`, `string` and so on; none for any other type. */
  keywordOf(node: Node): string | undefined;
}

/** Keywords that do not say what a value is. A function typed as returning `void` may return anything. */
const VAGUE = new Set(['any', 'unknown', 'error', 'unresolved', 'object', 'void']);

/** A type with only these members would also fit a promise. */
const PROMISE_MEMBER = /^(?:catch|finally|constructor|toString|toLocaleString|valueOf|hasOwnProperty|__@.*)$/;

/** `ts.SymbolFlags.Optional`. The plugin does not load TypeScript itself. */
const OPTIONAL = 1 << 24;

/** None without type information. */
export const typesOf = perFile((sourceCode: SourceCode): Types | undefined => {
  const { program, esTreeNodeToTSNodeMap: nodes } = sourceCode.parserServices ?? {};
  if (!program || !nodes) return undefined;
  const checker = program.getTypeChecker();

  const ask =
    <T>(otherwise: T, question: (node: ts.Node) => T) =>
    (node: Node): T => {
      const counterpart = nodes.get(node) as ts.Node | undefined;
      return counterpart ? question(counterpart) : otherwise;
    };
  const declaredTypeOf = (node: ts.Node): ts.Type | undefined => {
    // In `{ name }`, the symbol at `name` is the new property, not the variable.
    const symbol = checker.getShorthandAssignmentValueSymbol(node.parent) ?? checker.getSymbolAtLocation(node);
    return symbol && checker.getTypeOfSymbol(symbol);
  };
  /** Unknown where the overloads differ. */
  const isDeclaredGeneric = ask<boolean | undefined>(undefined, (callee) => {
    const answers = new Set(
      checker
        .getTypeAtLocation(callee)
        .getCallSignatures()
        .map(({ typeParameters }) => !!typeParameters),
    );
    return answers.size === 1 ? answers.has(true) : undefined;
  });
  const isPromiseType = (type: ts.Type): boolean => type.getSymbol()?.name === 'Promise';
  const holdsPromise = ask(false, (node) => isPromiseType(checker.getTypeAtLocation(node)));
  const givesPromise = ask(false, (callee) => {
    const signatures = checker.getTypeAtLocation(callee).getCallSignatures();
    return signatures.length > 0 && signatures.every((each) => isPromiseType(each.getReturnType()));
  });
  const resolvesToGeneric = ask(true, (call) => {
    const signature = checker.getResolvedSignature(call as ts.CallExpression);
    // A constructor takes its type parameters from its class, so look at what the signature was made from.
    return !signature || !!(signature as { target?: ts.Signature }).target?.typeParameters;
  });

  return {
    isNeverThenable: ask(false, (node) => excludesThenable(checker.getTypeAtLocation(node), checker)),
    // Resolving a call checks all its arguments, so its callee's signatures have to do.
    isPromise: (node) => (node.type === 'CallExpression' ? givesPromise(node.callee) : holdsPromise(node)),
    isAsyncFunction: ask(false, (node) => {
      const declaration = checker.getTypeAtLocation(node).getSymbol()?.valueDeclaration;
      const alias = checker.getSymbolAtLocation(node);
      // A variable of the function's type may hold another function, so the import must name the declaration itself.
      if (!declaration || !alias || checker.getAliasedSymbol(alias).valueDeclaration !== declaration) return false;
      const { modifiers, asteriskToken } = declaration as ts.FunctionDeclaration;
      return !asteriskToken && !!modifiers?.some((modifier) => modifier.getText() === 'async');
    }),
    // Resolving a call checks all its arguments, so that comes second.
    mayBeGeneric: (call) =>
      (call.type === 'CallExpression' ? isDeclaredGeneric(call.callee) : undefined) ?? resolvesToGeneric(call),
    mayBeNarrowed: ask(true, (node) => checker.getTypeAtLocation(node) !== declaredTypeOf(node)),
    mayBeDeclaredUnion: ask(true, (node) => declaredTypeOf(node)?.isUnion() ?? true),
    mayBeLiteral: ask(true, (node) => {
      const type = checker.getTypeAtLocation(node);
      // Only a unique symbol has an `escapedName` of its own.
      return checker.getBaseTypeOfLiteralType(type) !== type || 'escapedName' in type;
    }),
    mayAcceptEveryError: ask(true, (call) => {
      const signature = checker.getResolvedSignature(call as ts.CallExpression);
      const guarded = signature && checker.getTypePredicateOfSignature(signature)?.type;
      const isOnEveryError = ({ name, flags }: ts.Symbol): boolean =>
        /^(?:name|message)$/.test(name) || !!(flags & OPTIONAL);
      const members = guarded?.isUnion() ? guarded.types : guarded ? [guarded] : [];
      return members.some((member) => member.getProperties().every(isOnEveryError));
    }),
    keywordOf: ask(undefined, (node) => intrinsicNameOf(checker.getTypeAtLocation(node))),
  };
});

function excludesThenable(type: ts.Type, checker: ts.TypeChecker): boolean {
  if (type.isUnion()) return type.types.every((member) => excludesThenable(member, checker));
  const keyword = intrinsicNameOf(type);
  if (keyword) return !VAGUE.has(keyword);

  const apparent = checker.getApparentType(type);
  if (apparent.isUnion()) return excludesThenable(apparent, checker);
  if (apparent.getProperty('then')) return false;
  return apparent.getProperties().some(({ name }) => !PROMISE_MEMBER.test(name));
}
