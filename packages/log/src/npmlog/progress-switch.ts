import type { Display } from './contract/display'
import type { LoggerState } from './contract/types'
import type { Pipeline } from './lines/pipeline'
import type { Progress } from './progress/progress'
import type { StandInDisplay } from './progress/stand-in-display'

export interface Displays {
  builtIn(): Progress
  standIn(active: boolean): StandInDisplay
  /** Whether the user's code has replaced the logger's gauge or its tracker. */
  wantsStandIn(): boolean
}

/** Turns a logger's progress on and off. The code for progress is loaded when it is first turned on. */
export class ProgressSwitch {
  readonly #logger: Pick<LoggerState, 'progressEnabled'>
  readonly #pipeline: Pick<Pipeline, 'paused' | 'observer'>
  readonly #displays: Displays
  #builtIn: Progress | undefined
  #standIn: StandInDisplay | undefined
  #active = false

  constructor(
    logger: Pick<LoggerState, 'progressEnabled'>,
    pipeline: Pick<Pipeline, 'paused' | 'observer'>,
    displays: Displays,
  ) {
    this.#logger = logger
    this.#pipeline = pipeline
    this.#displays = displays
  }

  get builtIn(): Progress {
    this.#builtIn ??= this.#displays.builtIn()
    return this.#builtIn
  }

  /**
   * The display in use, if there is one yet. An assignment to `log.gauge` cannot be observed, so this checks each
   * time.
   */
  get current(): Display | undefined {
    if (this.#displays.wantsStandIn()) {
      if (!this.#standIn) this.#handOver()
      return this.#standIn
    }
    if (this.#standIn) {
      this.#standIn.retire()
      this.#standIn = undefined
      this.builtIn.setState(this.#active, false)
    }
    return this.#builtIn
  }

  readonly load = (): Display => this.current ?? this.builtIn

  /** Progress shows while it is enabled and the logger is not paused. */
  sync(): void {
    const { progressEnabled } = this.#logger
    const { paused } = this.#pipeline
    const active = progressEnabled && !paused
    const display = active ? this.load() : this.current
    this.#active = active
    this.#pipeline.observer = active ? this.load : undefined
    display?.setState(progressEnabled, paused)
  }

  /** The stream or the style of progress has changed. */
  readonly relocate = (): void => {
    this.current?.relocate()
    this.sync()
  }

  #handOver(): void {
    this.#builtIn?.setState(false, false)
    // Perhaps only the tracker was replaced.
    if (this.#active) this.#builtIn?.gauge.enable()
    this.#standIn = this.#displays.standIn(this.#active)
  }
}
