// One log for a program and its libraries. One library uses npmlog, and the other has its own copy of gaugekit.
// DEBUG='db*' node deploy.js [-v] [--no-color] [--fail] [--logs FOLDER]
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import reporter from 'gaugekit/reporter'
import { connect } from './support/database-library.js'
import { upload } from './support/upload-library.js'

const { values } = parseArgs({
  options: {
    verbose: { type: 'boolean', short: 'v' },
    'no-color': { type: 'boolean' },
    fail: { type: 'boolean' },
    logs: { type: 'string', default: join(tmpdir(), 'deploy-logs') },
  },
})

reporter.configure({
  level: values.verbose ? 'debug' : process.env.LOG_LEVEL,
  debugScopes: process.env.DEBUG,
  color: values['no-color'] ? false : undefined,
  logFolder: values.logs,
})
const key = process.env.DEPLOY_KEY ?? 'sample-key-4711'
reporter.addSecret(key)
reporter.captureLogs()

await reporter.run('Deploy', async (task) => {
  await task.task('Migrate', () => connect('postgres://shop:hunter2@db.example.com/shop'))
  await task.task('Upload', () => upload(key, values.fail))
})
