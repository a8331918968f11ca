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
    limitsOf: ({ signal }) => ({ signal, retry: { retries: 0 } }),
    run: (body) => reporter.run(async () => reporter.success(await body())),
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
    limitsOf: (_task, name, timeout) => ({
      signal: AbortSignal.timeout(timeout),
      retry: { retries: 2, minTimeout: 300 },
      onRetry: (cause) =>
        log.warn('fetch', `${name}: ${'status' in cause ? cause.status : cause.message}, retrying`),
    }),
    run: (body) =>
      body()
        .finally(log.disableProgress)
        .then(
          (message) => log.notice('done', message),
          (error: NodeJS.ErrnoException) => {
            log.verbose('stack', error)
            log.error(error.code, error.message)
            process.exitCode = 1
          },
        ),
  }
}
