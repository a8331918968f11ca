module.exports = {
  testMatch: ['**/test/**/*.test.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  modulePathIgnorePatterns: ['<rootDir>/release'],
  setupFiles: ['<rootDir>/testing/helpers/plain-environment.js'],
  testTimeout: 60_000,
}
