// node program.js <logger> <job>
const { SET_UPS } = require('./set-ups')

const [name, job] = process.argv.slice(2)

const JOBS = {
  field: (log) => log.info('signing in', { password: 'hunter2' }),
  url: (log) => log.info('fetching https://me:hunter2@localhost/a', {}),
  cause: (log) => log.error(new Error('query failed', { cause: new Error('socket closed') })),
  control: (log) => log.info('a name with \x1b[2J in it', {}),
  flood(log) {
    for (let index = 0; index < 10_000; index++) log.info(`line-${index}`, {})
    process.exit(1)
  },
}

SET_UPS[name](job === 'field' || job === 'url').then(JOBS[job])
