import type { ResultValue } from '../../model/abstract-values.js';
import { keyFor, type Role, spellPart } from '../../model/shapes.js';
import type { Context, Node, TSESTree } from '../../syntax/ast.js';
import { type Binding, bindingOf } from '../../syntax/references.js';
import { type Emptiness, emptinessAt, type Site } from '../uses/sites.js';
import { type Sharing, sharingOf } from './sharing.js';

/** Somewhere that one part of a result is kept: `err`, `user`, or `result[0]`. */
export interface Slot {
  readonly index: number;
  readonly role: Role;
  /** How the code spells it. An error that the pattern leaves out has a slot, but no name. */
  readonly name: string | undefined;
  readonly variable: Tracked | undefined;
  /** The first result that is put in it. */
  readonly result: ResultValue;
  /** Whether the variable holds the result undivided. */
  readonly isWhole: boolean;
  /** For a value. */
  readonly emptiness: Emptiness | undefined;
  /** The statements of the function that read it. */
  readonly readBy: Set<Node>;
  isTested: boolean;
  /** For a result that is kept whole: the code goes by a key that is neither its error nor its value, such as `stdout`. */
  isOtherKeyUsed?: boolean;
  /** An earlier guard may have dealt with all kinds of error but the one that the next guard asks for. */
  mayHaveOneKindLeft?: boolean;
}

export interface Tracked extends Sharing {
  readonly binding: Binding;
  readonly slots: Slot[];
}

/** A site, with the slots that it fills. */
export interface Call {
  readonly index: number;
  readonly site: Site;
  readonly error: Slot;
  readonly values: readonly Slot[];
  readonly slots: readonly Slot[];
}

/** Numbers the calls and slots of one function. */
export class Slots {
  readonly variables = new Map<Binding, Tracked>();
  readonly calls: readonly Call[];
  count = 0;

  constructor(
    private readonly root: Node,
    sites: readonly Site[],
    private readonly context: Context,
  ) {
    this.calls = sites.map((site, index) => {
      const slots = site.whole ? this.slotsOfWhole(site.whole, site.result) : this.slotsOfParts(site);
      return {
        index,
        site,
        slots,
        error: slots.find(({ role }) => role === 'error')!,
        values: slots.filter(({ role }) => role === 'value'),
      };
    });
  }

  private slotsOfWhole(name: TSESTree.Identifier, result: ResultValue): Slot[] {
    const roles = new Set<Role>(['error', ...result.shape.roles.values()]);
    return [...roles].map((role) =>
      this.slot(role, name, result, true, role === 'value' ? emptinessAt(undefined, result.shape) : undefined),
    );
  }

  private slotsOfParts({ result, error, otherErrors, flag, values }: Site): Slot[] {
    return [
      ...[error, ...otherErrors].map((name) => this.slot('error', name, result, false)),
      ...(flag ? [this.slot('flag', flag, result, false)] : []),
      ...values.map(({ name, emptiness }) => this.slot('value', name, result, false, emptiness)),
    ];
  }

  private slot(
    role: Role,
    name: TSESTree.Identifier | undefined,
    result: ResultValue,
    isWhole: boolean,
    emptiness?: Emptiness,
  ): Slot {
    const variable = name && this.track(name);
    const existing = variable?.slots.find(
      (slot) =>
        slot.role === role &&
        slot.emptiness === emptiness &&
        slot.isWhole === isWhole &&
        (!isWhole || keyFor(role, slot.result.shape) === keyFor(role, result.shape)),
    );
    if (existing) return existing;

    const slot: Slot = {
      index: this.count++,
      role,
      name: name && isWhole ? spellPart(name.name, role, result.shape) : name?.name,
      variable,
      result,
      isWhole,
      emptiness,
      readBy: new Set(),
      isTested: false,
    };
    variable?.slots.push(slot);
    return slot;
  }

  private track(name: TSESTree.Identifier): Tracked | undefined {
    const binding = bindingOf(name, this.context.sourceCode);
    if (binding && !this.variables.has(binding)) {
      this.variables.set(binding, { ...sharingOf(binding, this.root, this.context), binding, slots: [] });
    }
    return binding && this.variables.get(binding);
  }
}

/** Whether the function reads the call's error, or another sign of its outcome, anywhere. */
export function isOutcomeRead({ slots }: Call): boolean {
  return slots.some(({ role, readBy }) => role !== 'value' && readBy.size > 0);
}
