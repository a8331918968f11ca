import { existsSync } from 'node:fs'
import log from '@gaugekit/log'
import reporter from '@gaugekit/log/reporter'
import type { Face, FaceOptions } from './face'

export function reporterFace(options: FaceOptions, remember: string): Face<reporter.Task> {
  const isFirstRun = !existsSync(remember)
  reporter.configure({ ...options, redact: true, remember })
  reporter.captureProcLog()
  return {
    steps: reporter.steps,
    detail: (_topic, message) => reporter.debug(message),
    warn: (_topic, message) => reporter.warn(message),
    // A second count would add the file's bytes to the sum twice.
    hashing: () => undefined,
    limitsOf: ({ signal }) => ({ signal, retry: { retries: 0 } }),
    run: (body) =>
      reporter.run(async () => {
        reporter.success(await body())
        if (isFirstRun && existsSync(remember))
          reporter.info('Run it again: the time left then comes from the times of this run.')
      }),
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
