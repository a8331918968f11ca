import { suspendScreens } from '@gaugekit/gauge/internal/output'

/** Counts the reasons to keep bars and lines off the terminal, such as a prompt. */
export class Suspension {
  /** The last chance to print what has to come before the prompt. */
  beforeBegin: (() => void) | undefined

  readonly #onEnd: () => void
  #depth = 0

  constructor(onEnd: () => void) {
    this.#onEnd = onEnd
  }

  get active(): boolean {
    return this.#depth > 0
  }

  /** Begins a suspension, and returns the function that ends it. */
  readonly begin = (): (() => void) => {
    const resumeScreens = suspendScreens()
    if (this.#depth === 0) this.beforeBegin?.()
    this.#depth++
    return () => {
      resumeScreens()
      if (--this.#depth <= 0) this.endAll()
    }
  }

  readonly endAll = (): void => {
    this.#depth = 0
    this.#onEnd()
  }
}
