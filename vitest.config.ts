import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Generous, because these only catch hangs: speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: '100%',
    expect: { requireAssertions: true },
  },
});
