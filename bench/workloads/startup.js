const { timeOnce, timeToFirstFrame } = require('../measure')

const firstFrame = (show) => () => timeToFirstFrame(/[#█].*\x1b\[\d+m/, show)

const oneLine = (library) => () => timeOnce(() => require(library).info('build', 'started'))

module.exports = [
  {
    name: 'require, and one line to a file',
    unit: 'ms',
    output: 'file',
    rounds: 21,
    ours: { gaugekit: oneLine('gaugekit') },
    peers: {
      npmlog: oneLine('npmlog'),
      consola: () => timeOnce(() => require('consola').consola.warn('started')),
      'process.stderr.write': () => timeOnce(() => process.stderr.write('info build started\n')),
    },
    targets: { npmlog: 2 },
  },
  {
    name: 'require, and one line to a file, from the scoped package',
    unit: 'ms',
    output: 'file',
    rounds: 21,
    ours: { '@gaugekit/log': oneLine('@gaugekit/log') },
    peers: { npmlog: oneLine('npmlog') },
    targets: { npmlog: 1 },
  },
  {
    name: 'require, and the first coloured frame',
    unit: 'ms',
    output: 'pty',
    rounds: 11,
    ours: {
      gauge: firstFrame(() => new (require('gaugekit/gauge'))().show('job', 0.5)),
      colorSmooth: firstFrame(() =>
        new (require('gaugekit/gauge'))({ theme: 'colorSmooth' }).show('job', 0.5),
      ),
    },
    peers: {
      'gauge 5': firstFrame(() => new (require('gauge'))().show('job', 0.5)),
      'cli-progress': firstFrame(() => {
        const { SingleBar, Presets } = require('cli-progress')
        new SingleBar({}, Presets.shades_grey).start(10, 5)
      }),
    },
  },
]
