// The figures of the README's comparison of loggers.
const { HELLO, SET_UPS } = require('../loggers/set-ups')
const { bundleSize, milliseconds, perLine } = require('../measure')

/** The same measurement for each logger. */
function forEach(measure) {
  const { gaugekit, ...peers } = Object.fromEntries(
    Object.keys(SET_UPS).map((name) => [name, () => measure(name)]),
  )
  return { ours: { gaugekit }, peers, output: 'file' }
}

module.exports = [
  {
    name: 'Loggers: import, and one line to a file',
    unit: 'ms',
    rounds: 21,
    ...forEach(async (name) => {
      await import('data:text/javascript,')
      return milliseconds(async () => (await SET_UPS[name]()).info('ready', {}))
    }),
  },
  {
    name: 'Loggers: a line with fields to a file, over the first 100,000',
    unit: 'ns',
    rounds: 9,
    ...forEach(async (name) => {
      const log = await SET_UPS[name]()
      return perLine((file, ms) => log.info('wrote', { file, ms }))
    }),
  },
  {
    name: 'Loggers: a minified hello-world bundle',
    unit: 'kB',
    rounds: 1,
    ...forEach((name) => bundleSize(HELLO[name])),
  },
]
