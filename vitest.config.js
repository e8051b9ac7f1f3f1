import {defineConfig} from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.js', 'test/**/*.test.js'],
    setupFiles: ['test/seed.js'],
    hookTimeout: 60_000,
    testTimeout: 120_000,
    // Tests run the built packages as Node loads them, so that workers see the same code.
    server: {deps: {external: [/packages[\\/][^\\/]+[\\/]dist/]}},
  },
})
