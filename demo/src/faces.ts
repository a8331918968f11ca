import log from '@gaugekit/log'
import reporter from '@gaugekit/log/reporter'
import type { Face, FaceOptions } from './face'

/** npm's levels that the reporter has no name for. */
const NEAREST_LEVELS = new Map([
  ['silly', 'debug'],
  ['http', 'debug'],
  ['timing', 'debug'],
  ['notice', 'info'],
])

export function reporterFace({ level, ...options }: FaceOptions): Face<reporter.Task> {
  reporter.configure({
    ...options,
    redact: true,
    level: NEAREST_LEVELS.get(level?.toLowerCase() ?? '') ?? level,
  })
  reporter.captureProcLog()
  return {
    steps: reporter.steps,
    detail: (_topic, message) => reporter.debug(message),
    warn: (_topic, message) => reporter.warn(message),
    hashing(task) {
      // A second count would add the file's bytes to the sum twice.
      task.status = 'verifying'
      return undefined
    },
    succeed: reporter.success,
    fail: reporter.error,
  }
}

export function classicFace(options: FaceOptions): Face<log.LogGroup> {
  log.configure({ ...options, redact: true, progress: 'line' })
  log.captureProcLog()
  return {
    steps: log.steps,
    detail: log.info,
    warn: log.warn,
    hashing: (task, size) => task.newItem('checksum', size).share(),
    succeed(message) {
      log.disableProgress()
      log.notice('done', message)
    },
    fail(error) {
      log.disableProgress()
      log.verbose('stack', error)
      log.error(error.code, error.message)
    },
  }
}
