import { createRequire } from 'node:module';

/** For a package that few runs need. Each takes longer to load than a small project takes to find and read. */
export const loadNow = createRequire(import.meta.url);
