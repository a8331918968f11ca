// Jest gets the libraries as the build has them. Some are ES modules alone, which it could not load.
const { inlineLibraries } = require('../../scripts/libraries')

module.exports = { process: (_, path) => ({ code: inlineLibraries(path, 'cjs').code }) }
