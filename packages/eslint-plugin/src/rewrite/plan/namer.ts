import { hiddenSourceOf, isComponent } from '../../project/components.js';
import type { Context, Node, Scope, SourceCode, Variable } from '../../syntax/ast.js';
import { couldNameError } from '../../syntax/error-names.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { perFile } from '../../syntax/per-file.js';
import { isFreeAt, isUnusedIn, scopesAround } from './free-names.js';
import { fitsSlot } from './merged-declaration.js';
import { errorNameIdeas, valueNameIdeas } from './name-ideas.js';
import { declaresVariable, type Plan } from './plan.js';
import { namesLetOut, sharesScope } from './scoping.js';
import type { TryFacts } from './try-facts.js';

export interface Names {
  error: string;
  value?: string;
  /** Whether the value slot is the carrier's own variable, so that nothing is left to assign. */
  isValueInPlace: boolean;
  /** Variables that leave their block for a scope where their name is taken. */
  renames: Map<Variable, string>;
}

/** A component's markup sees its top-level names, and scope analysis may not see the markup. */
const wordsIn = perFile(({ text }, context: Context) => new Set((hiddenSourceOf(context) ?? text).match(/[\w$]+/g)));

/** Picks the names that rewrites declare. One serves a whole file, since its fixes may all land in one pass. */
export class Namer {
  readonly #claims = new Map<Scope, Set<string>>();
  /** For each scope and stem, the number below which every name is taken. */
  readonly #numbers = new Map<Scope, Map<string, number>>();

  /**
   * `isClaimed` keeps the names from later rewrites. A suggestion is applied alone, and need not.
   * None where an earlier rewrite has taken a name that this one cannot do without.
   */
  name(plan: Plan, facts: TryFacts, isClaimed: boolean): Names | undefined {
    const { statement, carrier, catchParameter } = plan;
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

    const isSpokenFor = (name: string): boolean => (isClaimed && this.#isClaimed(name, scope)) || !!markup?.has(name);
    const isTaken = (name: string): boolean => !isUnusedIn(name, scope, sourceCode) || isSpokenFor(name);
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
      const { name } = variable;
      if (!isBlocked && !chosen.has(name) && !isSpokenFor(name) && isFreeAt(name, statement, sourceCode))
        chosen.add(name);
      else renames.set(variable, choose(ideas));
      return renames.get(variable) ?? name;
    };

    for (const name of namesLetOut(plan, sourceCode)) {
      if (isClaimed && this.#isClaimed(name, scope)) return undefined;
      chosen.add(name);
    }
    const declared = carrier?.role === 'declare' ? carrier.variable : undefined;
    const own = declaresVariable(plan) ? carrier!.variable : undefined;
    const ownName = declared ? letOut(declared, valueNameIdeas(plan)) : own?.name;
    const isValueInPlace = !!own && fitsSlot(own, plan);
    const hasValue = carrier ? carrier.role !== 'discard' : plan.passesOn === 'value';
    const value = isValueInPlace ? ownName : hasValue ? choose(valueNameIdeas(plan)) : undefined;

    const errorIdeas = errorNameIdeas(plan, contents.pauses);
    const slot = catchParameter.form === 'slot' ? catchParameter.variable : undefined;
    const isUnfit = !!slot && (inBlock.has(slot.name) || !couldNameError(slot.name));
    const error = slot ? letOut(slot, errorIdeas, isUnfit) : choose(errorIdeas);

    if (isClaimed && sharesScope(plan)) {
      if (!plan.handlesError && !plan.usesSuccess) chosen.delete(error);
      this.#claim(chosen, scope);
    }
    return { error, value, isValueInPlace, renames };
  }

  #isClaimed(name: string, scope: Scope): boolean {
    return scopesAround(scope).some((outer) => this.#claims.get(outer)?.has(name));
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
