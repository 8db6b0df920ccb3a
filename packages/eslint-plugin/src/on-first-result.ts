// The build fills this in with the code that follows a result through its function. See tsup.config.ts.
export {};
