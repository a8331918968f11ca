import type { Status } from '@gaugekit/gauge/internal/owned-gauge'
import type { Display } from '../contract/display'
import type { Settings } from '../contract/settings'
import type { LoggerBase, MessageObject } from '../contract/types'
import { loglineOf } from './logline'

/**
 * The display for a logger whose `gauge` or `tracker` the user has replaced. It calls only their public methods, at
 * the moments when npmlog would.
 */
export class StandInDisplay implements Display {
  readonly #logger: LoggerBase
  readonly #settings: Settings
  #followed: LoggerBase['tracker'] | undefined
  #active: boolean

  /** `active` says whether the gauge has been enabled so far. */
  constructor(logger: LoggerBase, settings: Settings, active: boolean) {
    this.#logger = logger
    this.#settings = settings
    this.#active = active
    if (active) this.#follow(logger.tracker)
  }

  setState(enabled: boolean, paused: boolean): void {
    const { gauge, tracker } = this.#logger
    const active = enabled && !paused
    this.#follow(enabled ? tracker : undefined)
    if (active !== this.#active) gauge[active ? 'enable' : 'disable']()
    this.#active = active
  }

  /** The built-in display takes over again. */
  retire(): void {
    this.#follow(undefined)
  }

  relocate(): void {
    const { gauge, stream } = this.#logger
    if (stream) gauge.setWriteTo(stream, stream)
  }

  restyle(): void {
    this.#logger.gauge.setTheme({ hasColor: this.#settings.color, hasUnicode: this.#settings.forcedUnicode })
  }

  readonly show = (name?: string | null, completed?: number | null): void => {
    const logger = this.#logger
    const last = logger.record.at(-1)
    const status: Status = name ? { section: name } : {}
    if (last)
      Object.assign(status, {
        subsection: last.prefix,
        logline: loglineOf(logger, last, this.#settings.color),
      })
    logger.gauge.show({ ...status, completed: completed || logger.tracker.completed() })
  }

  clear(callback: (() => void) | undefined): boolean {
    this.#logger.gauge.hide(callback)
    return true
  }

  recorded(): void {}

  emitted(record: MessageObject, shown: boolean): void {
    this.#logger.gauge.pulse(record.prefix)
    if (shown) this.clear(undefined)
  }

  printed(): void {
    this.show()
  }

  #follow(tracker: LoggerBase['tracker'] | undefined): void {
    if (tracker === this.#followed) return
    this.#followed?.removeListener('change', this.show)
    tracker?.on('change', this.show)
    this.#followed = tracker
  }
}
