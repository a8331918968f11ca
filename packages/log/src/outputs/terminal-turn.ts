let lastTurn: Promise<unknown> = Promise.resolve()

/** One interactive command's turn at the terminal. The turn begins when no other command has the terminal. */
export class TerminalTurn {
  /** Settles when the turn begins, or when the command stops waiting. */
  readonly begun: Promise<void>
  #begin = (): void => {}
  #handOn = (): void => {}
  #resume: (() => void) | undefined
  #isWanted = true

  constructor(suspend: () => () => void) {
    const ended = new Promise<void>((resolve) => {
      this.#handOn = resolve
    })
    this.begun = new Promise((resolve) => {
      this.#begin = resolve
    })
    lastTurn = lastTurn.then(() => {
      if (this.#isWanted) this.#resume = suspend()
      this.#begin()
      return ended
    })
  }

  stopWaiting(): void {
    this.#isWanted = false
    this.#begin()
  }

  end(): void {
    this.#resume?.()
    this.#handOn()
  }
}
