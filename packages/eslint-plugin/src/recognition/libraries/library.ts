import type { Members } from '../../model/abstract-values.js';

/** For each module of a package, the exports that lead to results. */
export type Library = Readonly<Record<string, Members>>;
