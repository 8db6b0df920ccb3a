// The build fills this in with the code that many runs never call. See tsup.config.ts.
export {};
