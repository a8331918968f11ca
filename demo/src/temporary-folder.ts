import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** A new folder that is removed when the process ends, by a signal too. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'gaugekit-demo-'))
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  process.once('exit', remove)
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    // `on`, because npm passes a Ctrl-C on, and the second must not cut the removal short.
    process.on(signal, function onSignal() {
      remove()
      process.off(signal, onSignal).kill(process.pid, signal)
    })
  }
  return folder
}
