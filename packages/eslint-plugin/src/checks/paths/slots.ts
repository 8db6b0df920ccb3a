import { keyFor, type Role, type Shape, spellPart } from '../../model/shapes.js';
import type { Context, Node, TSESTree } from '../../syntax/ast.js';
import { type Binding, bindingOf } from '../../syntax/references.js';
import type { Site } from '../uses/sites.js';
import { type Sharing, sharingOf } from './sharing.js';

/** Somewhere that one part of a result is kept: `err`, `user`, or `result[0]`. */
export interface Slot {
  readonly index: number;
  readonly role: Role;
  /** How the code spells it. An error that the pattern leaves out has a slot, but no name. */
  readonly name: string | undefined;
  readonly variable: Tracked | undefined;
  /** Set where the variable holds the whole result. */
  readonly whole: Shape | undefined;
  readonly hasEmptyFields: boolean;
  /** The statements of the function that read it. */
  readonly readBy: Set<Node>;
  isTested: boolean;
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
      const { whole, error, flag, values, result } = site;
      const { shape } = result;
      const hasEmptyFields = shape.failedValue === 'emptyFields';
      const slots = whole
        ? [...new Set(shape.roles.values())]
            .filter((role) => role !== 'value' || shape.failedValue !== 'kept')
            .map((role) => this.slot(role, whole, role === 'value' && hasEmptyFields, shape))
        : [
            this.slot('error', error, false),
            ...(flag ? [this.slot('flag', flag, false)] : []),
            ...values.map((value) => this.slot('value', value.name, value.hasEmptyFields)),
          ];
      return {
        index,
        site,
        slots,
        error: slots.find(({ role }) => role === 'error')!,
        values: slots.filter(({ role }) => role === 'value'),
      };
    });
  }

  private slot(role: Role, name: TSESTree.Identifier | undefined, hasEmptyFields: boolean, whole?: Shape): Slot {
    const variable = name && this.track(name);
    const existing = variable?.slots.find(
      (slot) =>
        slot.role === role && slot.hasEmptyFields === hasEmptyFields && keyIn(slot.whole, role) === keyIn(whole, role),
    );
    if (existing) return existing;

    const slot: Slot = {
      index: this.count++,
      role,
      name: name && whole ? spellPart(name.name, role, whole) : name?.name,
      variable,
      whole,
      hasEmptyFields,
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

function keyIn(whole: Shape | undefined, role: Role): string | undefined {
  return whole && keyFor(role, whole);
}
