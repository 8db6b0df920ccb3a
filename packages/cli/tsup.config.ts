import { cpSync } from 'node:fs';
import { defineConfig } from 'tsup';

export default defineConfig({
  entry: {
    main: 'src/main.ts',
    'oxlint-process': 'src/engines/oxlint-process.ts',
    'oxlint-plugin': 'src/engines/oxlint-plugin.ts',
    'parser-probe': 'src/engines/parser-probe.ts',
  },
  format: 'esm',
  target: 'es2023',
  clean: true,
  silent: true,
  onSuccess: async () => cpSync('../eslint-plugin/dist', 'dist/plugin', { recursive: true }),
});
