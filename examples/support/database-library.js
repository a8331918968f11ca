// Stands for a dependency that logs through npmlog, which the application has replaced by gaugekit.
import log from 'npmlog'

export function connect(url) {
  log.verbose('db:pool', 'connecting to %s', url)
  log.warn('db', 'the certificate of %s expires soon', url)
}
