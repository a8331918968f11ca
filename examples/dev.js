// Runs watchers side by side until Ctrl-C. Each line prints behind its watcher's name. If one fails, all are stopped.
// node dev.js [name=command...]
import { fileURLToPath } from 'node:url'
import reporter from 'gaugekit/reporter'

const SAMPLE = `node "${fileURLToPath(new URL('support/watcher.js', import.meta.url))}"`
const given = process.argv.slice(2)
const entries = given.length > 0 ? given : [`api=${SAMPLE} 700`, `styles=${SAMPLE} 1100`]

const watchers = entries.map((entry) => {
  const [name, ...command] = entry.split('=')
  return { name, command: command.join('=') }
})
const watch = ({ command }, task) => task.exec(command, { shell: true, print: true, color: true })

await reporter.run('Dev', (task) => task.map(watchers, watch, { concurrency: Infinity, keep: true }))
