import { attempt } from '../basics/attempt'
import { registry } from './contract/registry'
import { systemClock, UPDATES_PER_READING } from './process/clock'
import { EndGuard } from './process/end-guard'
import { isProcessEnding } from './process/exit'
import { unwatchChildren, watchChildren } from './sharing/children'
import { channelOf, chooseMode, type Mode, type SlotOptions } from './slot-options'
import { consoleBypassesStreams } from './streams/console-tap'
import { leavesLineOpen } from './streams/line-end'
import { Tap, type WriteHandler } from './streams/tap'
import { streamsOfTerminal } from './streams/terminal'
import { isStandardStream } from './streams/write'

declare const jest: unknown

const RETRY_AFTER = 1000

/** What a Standby hands to the Slot that takes over, so that nothing goes unseen in between. */
export interface HeadStart {
  guard: EndGuard | undefined
  taps: Tap[]
  isLineOpen: boolean
}

/**
 * Stands in for a Slot while its content is too young to show, so that a quick run never loads the screen. It
 * keeps watch on what the screen would: the end of the process, unfinished lines, and children.
 */
export class Standby {
  /** Jest forbids loading code once a test file has ended, and a test's own clock or stream needs no speed. */
  static suits(options: SlotOptions): boolean {
    const isReal =
      options.clock === systemClock && isStandardStream(options.stream) && typeof jest === 'undefined'
    return (
      isReal &&
      !consoleBypassesStreams &&
      channelOf(options) === undefined &&
      !registry().screens.has(options.stream)
    )
  }

  readonly mode: Mode

  readonly #options: SlotOptions
  readonly #delay: number
  readonly #wake: () => void
  #watch: HeadStart | undefined
  #dueAt = 0
  #updatedAt = 0
  #cancel: (() => void) | undefined

  /** `wake` is called once content has lasted for `delay` ms. It has to load the screen, and then call `handOver`. */
  constructor(options: SlotOptions, delay: number, wake: () => void) {
    this.mode = chooseMode(options)
    this.#options = options
    this.#delay = delay
    this.#wake = wake
  }

  /** There is content, or it has changed. With `isDue`, it wants a row now. It gives what `Slot.show` does. */
  show(isDue = false): number {
    const before = this.#updatedAt
    const now = systemClock.now()
    this.#updatedAt = now
    if (!this.#watch) this.#begin()
    else this.#watch.guard?.update(now)
    if (isDue ? this.mode === 'live' : now >= this.#dueAt) this.#tryWaking()
    return now === before ? UPDATES_PER_READING - 1 : 0
  }

  hide(): void {
    const { guard, taps = [] } = this.handOver() ?? {}
    for (const tap of taps) tap.remove()
    guard?.stop()
  }

  handOver(): HeadStart | undefined {
    const watch = this.#watch
    this.#watch = undefined
    this.#cancel?.()
    unwatchChildren(this.#ignore)
    return watch
  }

  #begin(): void {
    const { stream, lastWords } = this.#options
    const isLive = this.mode === 'live'
    const taps = isLive ? streamsOfTerminal(stream).map((each) => new Tap(each, this.#noteWrite)) : []
    this.#watch = { guard: lastWords && new EndGuard(systemClock, lastWords), taps, isLineOpen: false }
    if (isLive) watchChildren(this.#ignore)
    this.#wakeIn(this.mode === 'off' ? Infinity : this.#delay)
  }

  #wakeIn(delay: number): void {
    this.#cancel?.()
    this.#dueAt = systemClock.now() + delay
    if (Number.isFinite(delay)) this.#cancel = systemClock.after(delay, this.#onTimer)
  }

  /** After a slow start this comes before the guard's first turn, and a signal would strand the new row. */
  readonly #onTimer = (): void => {
    this.#watch?.guard?.listenNow()
    this.#tryWaking()
  }

  /** Loading can fail, as when the program has used up its descriptors. That is no reason to end it. */
  #tryWaking(): void {
    if (isProcessEnding()) return
    attempt(this.#wake)
    if (this.#watch) this.#wakeIn(RETRY_AFTER)
  }

  /** The terminal's echo of the answer ends a prompt's line unseen. */
  readonly #noteWrite: WriteHandler = ([chunk, encoding], write) => {
    const watch = this.#watch
    if (watch)
      watch.isLineOpen = registry().suspensions === 0 && (leavesLineOpen(chunk, encoding) ?? watch.isLineOpen)
    return write()
  }

  readonly #ignore = (): void => {}
}
