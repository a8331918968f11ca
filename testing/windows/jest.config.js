module.exports = {
  ...require('../packaging/jest.config'),
  testMatch: ['<rootDir>/testing/windows/*.check.ts'],
}
