import { suspendScreens } from '@gaugekit/gauge/internal/output'
import { Settings } from '../outputs/settings'
import type { LoggerBase } from './contract/types'
import { Pipeline } from './lines/pipeline'
import { Printer } from './lines/printer'
import type { LoggedTrackers } from './logged-trackers'
import type { Progress } from './progress/progress'

/** One logger's parts. Trackers and bars load on first use, so a program that only logs never pays for them. */
export class Core {
  readonly logger: LoggerBase
  readonly settings = new Settings()
  readonly printer: Printer
  readonly pipeline: Pipeline
  loadedTrackers: LoggedTrackers | undefined
  loadedProgress: Progress | undefined

  constructor(logger: LoggerBase) {
    this.logger = logger
    this.printer = new Printer(logger, this.settings)
    this.pipeline = new Pipeline(logger, this.settings, this.printer)
  }

  get trackers(): LoggedTrackers {
    this.loadedTrackers ??= new (
      require('./logged-trackers') as typeof import('./logged-trackers')
    ).LoggedTrackers(this)
    return this.loadedTrackers
  }

  get progress(): Progress {
    this.loadedProgress ??= new (
      require('./progress/progress') as typeof import('./progress/progress')
    ).Progress(this)
    return this.loadedProgress
  }

  /** Turns the bars on or off, to suit `progressEnabled` and the pause. */
  syncProgress(): void {
    const active = this.logger.progressEnabled && !this.pipeline.paused
    if (active || this.loadedProgress) this.progress.setActive(active)
  }

  /** The stream or the style has changed. */
  moveProgress(): void {
    this.loadedProgress?.move()
    this.syncProgress()
  }

  /** Takes the bars away and holds this logger's lines, until the function that it returns is called. */
  suspend(): () => void {
    const resumeScreens = suspendScreens()
    const releaseLines = this.pipeline.hold()
    return () => {
      resumeScreens()
      releaseLines()
    }
  }
}
