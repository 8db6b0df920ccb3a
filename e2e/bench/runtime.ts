// Measures the runtime beside other libraries. Exits 1 if a target is missed.
import { cpus } from 'node:os';
import { benchmarkCollect } from './runtime/collect.js';
import { benchmarkSafeAwait } from './runtime/safe-await.js';

console.log(`The runtime: Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}\n`);
await benchmarkSafeAwait();
console.log();
await benchmarkCollect();
