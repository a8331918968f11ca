import type { LoggerState } from './contract/types'
import type { Pipeline } from './lines/pipeline'
import type { Progress } from './progress/progress'

/** Turns a logger's progress on and off. A program that never turns it on never loads it. */
export class ProgressSwitch {
  loaded: Progress | undefined

  readonly #logger: Pick<LoggerState, 'progressEnabled'>
  readonly #pipeline: Pick<Pipeline, 'paused' | 'observer'>
  readonly #create: () => Progress

  constructor(
    logger: Pick<LoggerState, 'progressEnabled'>,
    pipeline: Pick<Pipeline, 'paused' | 'observer'>,
    create: () => Progress,
  ) {
    this.#logger = logger
    this.#pipeline = pipeline
    this.#create = create
  }

  load(): Progress {
    this.loaded ??= this.#create()
    return this.loaded
  }

  /** Progress shows while it is enabled and the logger is not paused. */
  sync(): void {
    const active = this.#logger.progressEnabled && !this.#pipeline.paused
    this.#pipeline.observer = active ? this.load() : undefined
    this.loaded?.setActive(active)
  }

  /** The stream or the style of progress has changed. */
  readonly relocate = (): void => {
    this.loaded?.relocate()
    this.sync()
  }
}
