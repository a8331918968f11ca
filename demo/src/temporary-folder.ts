import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** A new folder, and the way to remove it. A signal skips `finally`, except for the two that `reporter.run` holds. */
export function temporaryFolder(onSignals: boolean): { path: string; remove(): void } {
  const folder = mkdtempSync(join(tmpdir(), 'gaugekit-demo-'))
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  for (const signal of onSignals ? ['SIGINT', 'SIGTERM', 'SIGHUP'] : ['SIGHUP']) {
    // `on`, because npm passes a Ctrl-C on, and the second must not cut the removal short.
    process.on(signal, function onSignal() {
      remove()
      process.off(signal, onSignal).kill(process.pid, signal)
    })
  }
  return { path: folder, remove }
}
