// Each logger, set up as its manual first shows. With `hidesSecrets`, it also has the redaction that its makers ship.

/** Each returns `{ info(message, fields), error(error) }`. */
const SET_UPS = {
  async gaugekit(hidesSecrets) {
    const { default: reporter } = await import('gaugekit/reporter')
    if (hidesSecrets) reporter.configure({ redact: true })
    return { info: (message, fields) => reporter.info(fields, message), error: reporter.error }
  },
  async consola() {
    const { consola } = await import('consola')
    return { info: (message, fields) => consola.info(message, fields), error: consola.error }
  },
  async pino(hidesSecrets) {
    const { default: pino } = await import('pino')
    const logger = pino(hidesSecrets ? { redact: ['password'] } : {})
    return { info: (message, fields) => logger.info(fields, message), error: (error) => logger.error(error) }
  },
  async LogTape(hidesSecrets) {
    const { configure, getConsoleSink, getLogger } = await import('@logtape/logtape')
    const sink = hidesSecrets ? await redactingSink(getConsoleSink) : getConsoleSink()
    const loggers = [
      { category: 'app', sinks: ['console'] },
      { category: ['logtape', 'meta'], lowestLevel: 'warning', sinks: ['console'] },
    ]
    await configure({ sinks: { console: sink }, loggers })
    const logger = getLogger('app')
    // LogTape prints only the fields that the message names, and `{*}` names them all.
    return {
      info: (message, fields) => logger.info(`${message} {*}`, fields),
      error: (error) => logger.error('{error}', { error }),
    }
  },
}

async function redactingSink(getConsoleSink) {
  const { defaultConsoleFormatter } = await import('@logtape/logtape')
  const { redactByField, redactByPattern, ...rest } = await import('@logtape/redaction')
  const patterns = Object.entries(rest).flatMap(([name, value]) => (name.endsWith('_PATTERN') ? value : []))
  return redactByField(getConsoleSink({ formatter: redactByPattern(defaultConsoleFormatter, patterns) }))
}

/** The smallest program that prints "Hello". */
const HELLO = {
  gaugekit: "import reporter from 'gaugekit/reporter'; reporter.info('Hello')",
  consola: "import { consola } from 'consola'; consola.info('Hello')",
  pino: "import pino from 'pino'; pino().info('Hello')",
  LogTape: `import { configureSync, getConsoleSink, getLogger } from '@logtape/logtape'
    configureSync({ sinks: { console: getConsoleSink() }, loggers: [{ category: 'app', sinks: ['console'] }] })
    getLogger('app').info('Hello')`,
}

module.exports = { HELLO, SET_UPS }
