// Reaches each part that loads on first use, and gives what was written.
const Gauge = require('@gaugekit/gauge')
const log = require('@gaugekit/log')
const { TrackerGroup } = require('@gaugekit/log/trackers')

module.exports = () => {
  const written = []
  const stream = { isTTY: true, columns: 80, write: (text) => written.push(text) }
  const env = { LANG: 'C.UTF-8' }
  const gauge = new Gauge(stream, { theme: 'colorSmooth', env })
  const logger = log.createLogger({ stream, env, progress: 'tree', redact: ['secret'] })
  const group = logger.newGroup('group')
  gauge.show('🫠', 0.5)
  logger.info('same class', group instanceof TrackerGroup, 'secret')
  group.finish()
  gauge.hide()
  const reporter = require('@gaugekit/log/reporter').createReporter({ stream, env })
  const task = reporter.start('mapped')
  Array.from(task.track([1]))
  task.finish()
  return written.join('')
}
