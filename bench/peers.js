/** It writes what our JSON lines hold, as they are written: to stderr, before the call returns. */
function pino() {
  const create = require('pino')
  return create(
    { base: undefined, timestamp: create.stdTimeFunctions.isoTime },
    create.destination({ dest: 2, sync: true }),
  )
}

module.exports = { pino }
