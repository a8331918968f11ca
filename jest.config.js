const shared = {
  resolver: '<rootDir>/testing/helpers/source-resolver.js',
  transform: {
    '/src/vendor/': '<rootDir>/testing/helpers/vendor-transform.js',
    '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }],
  },
  setupFiles: ['<rootDir>/testing/helpers/plain-environment.js'],
  modulePathIgnorePatterns: ['<rootDir>/release'],
  watchPathIgnorePatterns: ['/dist/', '<rootDir>/coverage'],
}

module.exports = {
  globalSetup: '<rootDir>/testing/helpers/fresh-build.js',
  testTimeout: 60_000,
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
