// The gaugekit command, in a shell pipeline, with its start-up.
const COMMAND = `${__dirname}/../../dist/log/cli/main.js`
const NODE = `"${process.execPath}"`

/** Milliseconds for 2 GB to pass through the command. */
function through(command) {
  const start = performance.now()
  const line = `dd if=/dev/zero bs=1000000 count=2000 2>/dev/null | ${command} | cat >/dev/null`
  require('node:child_process').execFileSync('sh', ['-c', line], { stdio: 'inherit' })
  return performance.now() - start
}

const hasPv = process.env.PATH.split(':').some((folder) => require('node:fs').existsSync(`${folder}/pv`))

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
