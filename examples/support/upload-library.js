// Stands for a dependency that has its own copy of gaugekit.
import reporter from '@gaugekit/log/reporter'

const log = reporter.scope('upload')

export function upload(key, shouldFail) {
  log.debug({ bucket: 'assets' }, 'signing with %s', key)
  if (shouldFail)
    throw Object.assign(new Error(`the key ${key} was refused`), {
      status: 403,
      hint: 'Set DEPLOY_KEY to a new key.',
    })
  log.info('sent 3 files')
}
