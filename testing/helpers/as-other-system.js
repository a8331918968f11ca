// The pty's library picks its binary by the platform, and so is loaded first.
require('@lydell/node-pty')
require('./other-system')
process.env.NODE_OPTIONS = `--require ${JSON.stringify(require.resolve('./other-system'))}`
