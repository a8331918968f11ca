import { suspendScreens } from '@gaugekit/gauge/internal/output'
import { unwatchExit, watchExit } from '@gaugekit/gauge/internal/process'

/** Counts the reasons to keep lines back, such as a prompt. When the last ends, or the process does, they go out. */
export class Suspension {
  readonly #release: () => void
  #depth = 0

  constructor(release: () => void) {
    this.#release = release
  }

  get active(): boolean {
    return this.#depth > 0
  }

  /** Takes every bar away too, until the function that it returns is called. */
  readonly begin = (): (() => void) => {
    const resumeScreens = suspendScreens()
    if (this.#depth++ === 0) watchExit(this.#endAll)
    return () => {
      resumeScreens()
      if (--this.#depth <= 0) this.#endAll()
    }
  }

  readonly #endAll = (): void => {
    unwatchExit(this.#endAll)
    this.#depth = 0
    this.#release()
  }
}
