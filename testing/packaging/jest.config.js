module.exports = {
  ...require('../../jest.config').projects[0],
  rootDir: '../..',
  // These check the tarballs, which `npm run pack` has just made.
  globalSetup: undefined,
  testMatch: ['<rootDir>/testing/packaging/*.check.ts'],
  testTimeout: 900_000,
}
