// Runs twelve programs, four at a time, and goes on past the one that fails. One of them uses gaugekit itself.
import reporter from '@gaugekit/log/reporter'
import { scratch } from './support/scratch.js'
import { scripts } from './support/scripts.js'

const run = ({ command, args }, task) => task.exec(command, args, { cwd: scratch })

await reporter.map(scripts, run, { name: 'Run scripts', concurrency: 4, stopOnError: false }).catch(() => {
  process.exitCode = 1
})
