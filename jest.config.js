module.exports = {
  testMatch: ['**/test/**/*.test.ts'],
  resolver: '<rootDir>/testing/helpers/source-resolver.js',
  transform: {
    '/src/vendor/': '<rootDir>/testing/helpers/vendor-transform.js',
    '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }],
  },
  globalSetup: '<rootDir>/testing/helpers/fresh-build.js',
  setupFiles: ['<rootDir>/testing/helpers/plain-environment.js'],
  modulePathIgnorePatterns: ['<rootDir>/release'],
  watchPathIgnorePatterns: ['/dist/', '<rootDir>/coverage'],
  testTimeout: 60_000,
}
