const shared = {
  resolver: '<rootDir>/testing/helpers/source-resolver.js',
  transform: {
    '/src/vendor/': '<rootDir>/testing/helpers/vendor-transform.js',
    '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }],
  },
  setupFiles: [
    '<rootDir>/testing/helpers/plain-environment.js',
    '<rootDir>/testing/helpers/without-certificates.js',
  ],
  // Looking a global up in Jest's sandbox costs a microsecond, and some tests make millions of updates.
  sandboxInjectedGlobals: ['Math', 'Number', 'Object', 'Array', 'String', 'Atomics'],
  modulePathIgnorePatterns: ['<rootDir>/release'],
  watchPathIgnorePatterns: ['/dist/', '<rootDir>/coverage'],
}

module.exports = {
  globalSetup: '<rootDir>/testing/helpers/fresh-build.js',
  // Many tests wait for a real process, so Jest's one worker for two cores would leave the machine idle.
  maxWorkers: Math.max(4, require('node:os').availableParallelism()),
  testTimeout: 180_000,
  projects: [
    { ...shared, testMatch: ['**/test/**/*.test.ts'] },
    // Commands get FIFOs on Linux alone, so whatever runs them is also tested with Node's own pipes.
    {
      ...shared,
      displayName: 'without FIFOs',
      testMatch: ['**/log/test/{exec,exec/output,ci,reporter/journal,reporter/handles}/*.test.ts'],
      setupFiles: [...shared.setupFiles, '<rootDir>/testing/helpers/as-other-system.js'],
    },
  ],
}
