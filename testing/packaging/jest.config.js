module.exports = {
  ...require('../../jest.config'),
  rootDir: '../..',
  testMatch: ['<rootDir>/testing/packaging/*.check.ts'],
  testTimeout: 900_000,
}
