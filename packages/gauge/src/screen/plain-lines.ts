import { registry } from '../contract/registry'
import type { Clock, Content, Summary } from '../contract/types'
import { unwatchExit, watchExit } from '../process/exit'
import { stripStyles } from '../text/styles'
import { askSafely } from './drawing/compose'

/** Why content stops showing. With `replaced`, the work is over and the caller prints its last line. */
export type HideReason = 'hidden' | 'finished' | 'replaced'

const LINE_INTERVAL_MS = 5000
/** Rates are sampled more often than they are printed. */
const SAMPLE_INTERVAL_MS = 1000
/** Jobs that follow each other each get a start line, up to this many in one interval. */
const QUICK_STARTS = 10
/** CI services end a job that prints nothing for too long, and a killed job should leave a trace of where it was. */
const HEARTBEAT_INTERVAL_MS = 30_000
const SILENCE_MS = 45_000

export interface LineOptions {
  /** No line is printed when the work starts or ends. */
  periodicOnly: boolean
  /** With `periodicOnly`: the milliseconds until the first line. */
  firstAfter?: number
  /** Is asked before each line. */
  mayPrint?(): boolean
}

/** Progress as whole lines, for CI logs, pipes and screen readers. */
export class PlainLines {
  readonly #content: Content
  readonly #clock: Clock
  readonly #print: (summary: Summary) => void
  readonly #options: LineOptions
  #cancel: (() => void) | undefined
  #sampledAt = 0
  #printedAt = -Infinity
  #beatAt = -Infinity
  #printed: string | undefined
  #quickStarts = 0
  #finished = false
  /** An end line is printed only after a start line, or showing and hiding in turn would flood the log. */
  #printedSinceStart = false

  constructor(content: Content, clock: Clock, print: (summary: Summary) => void, options: LineOptions) {
    this.#options = options
    this.#content = content
    this.#clock = clock
    this.#print = print
  }

  start(): void {
    const { periodicOnly, firstAfter = LINE_INTERVAL_MS } = this.#options
    if (periodicOnly) {
      this.#printedAt = this.#clock.now() + firstAfter - LINE_INTERVAL_MS
      this.#tick()
      return
    }
    watchExit(this.#printLatest)
    this.#printedSinceStart = false
    this.#tick()
    if (this.#finished && !this.#printedSinceStart && this.#quickStarts++ < QUICK_STARTS) this.#printLatest()
  }

  update(now: number): void {
    if (now - this.#sampledAt >= SAMPLE_INTERVAL_MS) this.#sample(now)
  }

  stop(reason: HideReason): void {
    this.#cancel?.()
    if (this.#options.periodicOnly) return
    this.#finished = reason !== 'hidden'
    if (reason !== 'replaced') {
      // An end line that is held back still comes at exit.
      if (!this.#printedSinceStart) return
      this.#printLatest()
    }
    unwatchExit(this.#printLatest)
  }

  readonly #tick = (): void => {
    this.#cancel = this.#clock.after(SAMPLE_INTERVAL_MS, this.#tick)
    this.#sample(this.#clock.now())
    this.#beat(this.#clock.now())
  }

  #beat(now: number): void {
    if (now - this.#beatAt < HEARTBEAT_INTERVAL_MS || registry().suspensions > 0) return
    const beat = askSafely(this.#content, () =>
      this.#content.heartbeat?.(now, now - this.#printedAt >= SILENCE_MS),
    )
    if (!beat) return
    this.#beatAt = now
    this.#printBare(beat)
  }

  readonly #printLatest = (): void => this.#sample(this.#clock.now(), true)

  #sample(now: number, forced = false): void {
    this.#sampledAt = now
    const summary = askSafely(this.#content, () => this.#content.summary(now))
    const due = now - this.#printedAt >= LINE_INTERVAL_MS && registry().suspensions === 0
    if (!summary || !(due || forced)) return
    this.#printedSinceStart = true
    if (due) this.#quickStarts = 0
    const text = stripStyles(summary.text)
    if (text === this.#printed || text === '') return
    this.#printed = text
    this.#printedAt = now
    this.#printBare(summary)
  }

  #printBare(summary: Summary): void {
    if (this.#options.mayPrint?.() === false) return
    this.#print({ ...summary, label: stripStyles(summary.label), text: stripStyles(summary.text) })
  }
}
