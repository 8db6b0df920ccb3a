import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { projects: ['packages/*', 'examples', 'scripts'], maxWorkers: '100%' } });
