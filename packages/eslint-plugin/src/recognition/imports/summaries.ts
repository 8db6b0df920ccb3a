import { type AbstractValue, asFunction, awaited, memberOf, object, resultsIn } from '../../model/abstract-values.js';
import { openModule } from '../../project/parsing/open-module.js';
import { ModuleEvaluator } from '../module-evaluator.js';
import type { Imported } from '../modules.js';
import { findExport, findExportOf, type Place, type Setup } from './find-export.js';
import { type Found, type ModuleView, valueOfFound } from './module-view.js';
import { isEsModule, WHOLE_MODULE } from './outline.js';
import { portable, type Source, type Step } from './portable.js';
import { ask } from './questions.js';
import { readModule } from './read-module.js';

/** Fewer than in the linted file, since each question that waits keeps its part of the call stack. */
export const MAX_STEPS_IN_IMPORT = 50;

/** The project's files as seen with one set of settings. Each question about one of them is answered once. */
export class Summaries {
  private readonly setupKey: string;

  constructor(private readonly setup: Setup) {
    this.setupKey = setup.settings.errslot === undefined ? '' : JSON.stringify(setup);
  }

  /** Where an import of the file `importer` leads. */
  find(imported: Imported, importer: string): Found | undefined {
    return this.foundAt(findExport(imported, importer, this.setup));
  }

  private foundAt(place: Place | undefined): Found | undefined {
    if (!place || 'whole' in place) return place;
    const view = this.viewOf(place.path);
    if ('local' in place) return { view, local: place.local };
    const whole = view.valueOf(WHOLE_MODULE);
    // Unless it was compiled from an ES module, a CommonJS module is its own default.
    const isWhole = place.member === 'default' && !whole?.findMember?.('default');
    return whole && { whole, name: isWhole ? WHOLE_MODULE : place.member };
  }

  private viewOf(path: string): ModuleView {
    const outline = readModule(path).outline!;
    return {
      outline,
      find: (imported) => this.find(imported, path),
      valueOf: (local) =>
        local === WHOLE_MODULE && isEsModule(outline) ? this.namespaceOf(path) : this.sourceOf(path, local).valueAt([]),
    };
  }

  private namespaceOf(path: string): AbstractValue {
    return { ...object({}), findMember: (name) => valueOfFound(this.foundAt(findExportOf(path, name, this.setup))) };
  }

  private sourceOf(path: string, local: string): Source {
    const keyOf = (...rest: string[]): string => [path, local, ...rest, this.setupKey].join('\n');
    const source: Source = {
      path,
      valueAt: (steps) =>
        ask(keyOf(...steps), () => {
          const value = this.evaluate(path, local, steps);
          // A result that a module keeps is there for all its importers to read.
          return value && resultsIn(value).length === 0 ? portable(value, steps, source) : undefined;
        }),
      factAt: (steps, name) => ask(keyOf(...steps, name), () => this.evaluate(path, local, steps)?.facts?.[name]),
    };
    return source;
  }

  /** Each question has an evaluator of its own, so that no answer depends on those before it. */
  private evaluate(path: string, local: string, steps: readonly Step[]): AbstractValue | undefined {
    const sourceCode = openModule(path);
    if (!sourceCode) return undefined;
    const find = (imported: Imported): Found | undefined => this.find(imported, path);
    const evaluator = new ModuleEvaluator({ ...this.setup, filename: path, sourceCode }, find, MAX_STEPS_IN_IMPORT);
    return steps.reduce((value, step) => value && take(step, value), evaluator.valueOf(local));
  }
}

function take(step: Step, value: AbstractValue): AbstractValue | undefined {
  if (step === 'await') return awaited(value);
  return step === '()' ? asFunction(value)?.returns : memberOf(value, step.slice(1));
}
