import { hiddenSourceOf, isComponent } from '../../project/components.js';
import type { Context, Node, Scope, SourceCode, Variable } from '../../syntax/ast.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { perFile } from '../../syntax/per-file.js';
import { undeclaredOf } from '../../syntax/references.js';
import { annotationOf } from '../types/declared.js';
import { errorNameIdeas, valueNameIdeas } from './name-ideas.js';
import type { Plan } from './plan.js';
import { siblingsOf } from './surroundings.js';
import type { TryFacts } from './try-facts.js';
import { mayChange, localsOf } from './variable-facts.js';

export interface Names {
  error: string;
  value?: string;
  /** Whether the value slot is the carrier's own variable, so that nothing is left to assign. */
  isValueInPlace: boolean;
  /** Variables that leave their block for a scope where their name is taken. */
  renames: Map<Variable, string>;
  /** Whether the names that `guardsAwaitOnly` lets out of the block must be kept in a block of their own. */
  needsBlock: boolean;
}

const UNAVAILABLE = new RegExp(
  '^(?:(?:safeAwait|thrownValue|errslot)\\d*|arguments|await|break|case|catch|class|const|continue|debugger|default|' +
    'delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|' +
    'let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|undefined|' +
    'var|void|while|with|yield|module|exports|require)$',
);

/** A component's markup sees its top-level names, and scope analysis may not see the markup. */
const wordsIn = perFile(({ text }, context: Context) => new Set((hiddenSourceOf(context) ?? text).match(/[\w$]+/g)));

/** Picks the names that rewrites declare. One serves a whole file, since its fixes may all land in one pass. */
export class Namer {
  readonly #claims = new Map<Scope, Set<string>>();
  /** For each scope and stem, the number below which every name is taken. */
  readonly #numbers = new Map<Scope, Map<string, number>>();

  /** `isClaimed` keeps the names from later rewrites. A suggestion is applied alone, and need not. */
  name(plan: Plan, facts: TryFacts, isClaimed: boolean): Names {
    const { statement, carrier, catchParameter, mergedDeclaration } = plan;
    const { sourceCode, context, contents } = facts;
    const scope = sourceCode.getScope(statement);
    const markup = isComponent(context) && !enclosingFunction(statement) ? wordsIn(sourceCode, context) : undefined;
    const inBlock = namesDeclaredIn(statement.block, sourceCode);
    const inHandler = namesDeclaredIn(
      catchParameter.form === 'unused' ? statement.handler.body : statement.handler,
      sourceCode,
    );
    const chosen = new Set<string>();
    const renames = new Map<Variable, string>();

    const isTaken = (name: string): boolean =>
      isInUse(name, scope, sourceCode) || (isClaimed && this.#isClaimed(name, scope)) || !!markup?.has(name);
    const clashes = (name: string): boolean => chosen.has(name) || inBlock.has(name) || inHandler.has(name);
    const firstFree = (ideas: Iterable<string>): string => {
      let last = '';
      for (last of ideas) if (!clashes(last) && !isTaken(last)) return last;
      return this.#numbered(last, scope, isTaken, clashes);
    };
    const choose = (ideas: Iterable<string>): string => {
      const name = firstFree(ideas);
      chosen.add(name);
      return name;
    };
    const letOut = (variable: Variable, ideas: Iterable<string>, isBlocked = false): string => {
      if (!isBlocked && !isTaken(variable.name) && !chosen.has(variable.name)) chosen.add(variable.name);
      else renames.set(variable, choose(ideas));
      return renames.get(variable) ?? variable.name;
    };

    const declared = carrier?.role === 'declare' ? carrier.variable : undefined;
    const ownName = declared ? letOut(declared, valueNameIdeas(plan)) : mergedDeclaration && carrier!.variable!.name;
    const isValueInPlace = !!mergedDeclaration || (!!declared && fitsSlot(declared, plan));
    const hasValue = carrier ? carrier.role !== 'discard' : plan.passesOn === 'value';
    const value = isValueInPlace ? ownName : hasValue ? choose(valueNameIdeas(plan)) : undefined;

    const errorIdeas = errorNameIdeas(plan, contents.pauses);
    const slot = catchParameter.form === 'slot' ? catchParameter.variable : undefined;
    const error = slot ? letOut(slot, errorIdeas, inBlock.has(slot.name)) : choose(errorIdeas);

    const needsBlock =
      !!plan.guardsAwaitOnly &&
      localsOf(statement.block, sourceCode).some((each) => each !== declared && isTaken(each.name));
    const sharesScope = !statement.finalizer && !!siblingsOf(statement);
    if (isClaimed && sharesScope && (plan.handlesError || plan.usesSuccess)) this.#claim(chosen, scope);
    return { error, value, isValueInPlace, renames, needsBlock };
  }

  #isClaimed(name: string, scope: Scope): boolean {
    return chainFrom(scope).some((outer) => this.#claims.get(outer)?.has(name));
  }

  #numbered(
    stem: string,
    scope: Scope,
    isTaken: (name: string) => boolean,
    clashes: (name: string) => boolean,
  ): string {
    const numbers = this.#numbers.get(scope) ?? new Map<string, number>();
    let number = numbers.get(stem) ?? 2;
    while (isTaken(stem + number)) number += 1;
    this.#numbers.set(scope, numbers.set(stem, number));
    while (isTaken(stem + number) || clashes(stem + number)) number += 1;
    return stem + number;
  }

  #claim(names: Set<string>, scope: Scope): void {
    const claims = this.#claims.get(scope) ?? new Set();
    for (const name of names) claims.add(name);
    this.#claims.set(scope, claims);
  }
}

function isInUse(name: string, scope: Scope, sourceCode: SourceCode): boolean {
  return (
    chainFrom(scope).some(({ set }) => set.has(name)) || UNAVAILABLE.test(name) || undeclaredOf(sourceCode).has(name)
  );
}

function chainFrom(scope: Scope): Scope[] {
  const chain: Scope[] = [];
  for (let outer: Scope | null = scope; outer; outer = outer.upper) chain.push(outer);
  return chain;
}

function fitsSlot(variable: Variable, { expectation }: Plan): boolean {
  return !mayChange(variable) && (!annotationOf(variable) || expectation?.by === 'returnType');
}

function namesDeclaredIn(node: Node, sourceCode: SourceCode): Set<string> {
  const own = sourceCode.getScope(node);
  const scopes = own.block === node ? [own] : [];
  const names = new Set<string>();
  for (const scope of scopes) {
    for (const { name } of scope.variables) names.add(name);
    for (const child of scope.childScopes) scopes.push(child);
  }
  return names;
}
