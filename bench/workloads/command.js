// The gaugekit command, in a shell pipeline, with its start-up.
const { execFileSync } = require('node:child_process')
const { existsSync } = require('node:fs')
const { milliseconds } = require('../measure')

const COMMAND = `${__dirname}/../../dist/log/cli/main.js`
const NODE = `"${process.execPath}"`

/** Milliseconds for 2 GB to pass through the command. */
function through(command) {
  const line = `dd if=/dev/zero bs=1000000 count=2000 2>/dev/null | ${command} | cat >/dev/null`
  return milliseconds(() => execFileSync('sh', ['-c', line], { stdio: 'inherit' }))
}

const hasPv = process.env.PATH.split(':').some((folder) => existsSync(`${folder}/pv`))

module.exports = [
  {
    name: '2 GB through gaugekit meter',
    unit: 'ms',
    output: 'pty',
    rounds: 7,
    ours: { meter: () => through(`${NODE} "${COMMAND}" meter --total 2GB`) },
    peers: {
      'a bare Node pipe': () => through(`${NODE} -e "process.stdin.pipe(process.stdout)"`),
      ...(hasPv && { pv: () => through('pv -s 2000000000') }),
    },
    targets: { 'a bare Node pipe': 0.8 },
  },
]
