module.exports = {
  ...require('../../jest.config').projects[0],
  rootDir: '../..',
  // These check the tarballs, which `npm run pack` has just made.
  globalSetup: undefined,
  // These checks install from the registry, so they keep the machine's certificates.
  setupFiles: ['<rootDir>/testing/helpers/plain-environment.js'],
  testMatch: ['<rootDir>/testing/packaging/*.check.ts'],
  testTimeout: 900_000,
}
