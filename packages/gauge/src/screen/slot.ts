import type { Outlet, SharedScreen } from '../contract/registry'
import type { Content, Source, Summary } from '../contract/types'
import { UPDATES_PER_READING } from '../process/clock'
import { detectCi, escapeCiCommands } from '../text/ci-services'
import { fit } from '../text/fit'
import { type HideReason, PlainLines } from './plain-lines'
import { relayTo } from './relay'
import { screenOf } from './screen'
import { channelOf, chooseMode, type Mode, type SlotOptions } from './slot-options'
import { colorSupport } from './streams/appearance'
import { leadsToParent } from './streams/terminal'
import { writeText } from './streams/write'

/** In a pipeline, plain lines stand in for the rows. Work that ends sooner than this gets no line. */
const QUICK_RUN_MS = 3000

/** Where some content shows: as live rows, as plain lines, or nowhere. */
export class Slot {
  readonly mode: Mode
  visible = false

  readonly #source: Source
  readonly #screen: SharedScreen | undefined
  readonly #relay: Outlet | undefined
  readonly #createLines: () => PlainLines | undefined
  #lines: PlainLines | undefined
  #updatedAt = 0

  constructor(content: Content, options: SlotOptions) {
    const { stream, tty, env, clock } = options
    const taskbar = options.taskbar && colorSupport().capabilities({ stream: tty, env }).taskbar
    const print =
      options.printPlain ??
      ((summary: Summary) => writeText(stream, escapeCiCommands(detectCi(env), `${summary.text}\n`)))
    const channel = channelOf(options)
    this.#relay = channel ? relayTo(channel) : undefined
    // Plain lines would reach the parent as output, and repeat what the parent's rows show.
    const mode = chooseMode(options)
    this.mode =
      mode === 'plain' && this.#relay && options.plain !== 'always' && leadsToParent(stream, env)
        ? 'off'
        : mode
    this.#source = { ...options, taskbar, content: filterContent(content, options) }
    this.#screen = this.mode === 'live' ? screenOf(stream) : undefined
    this.#createLines = () => {
      if (this.mode === 'plain')
        return new PlainLines(content, clock, print, { periodicOnly: Boolean(options.periodicOnly) })
      if (!this.#screen?.isInPipeline?.()) return undefined
      const mayPrint = (): boolean => !options.muted?.() && Boolean(this.#screen?.takesLines?.())
      return new PlainLines(content, clock, print, { periodicOnly: true, firstAfter: QUICK_RUN_MS, mayPrint })
    }
  }

  /** The content has rows on a terminal that no other process is using. */
  get isOnScreen(): boolean {
    return this.visible && this.#screen !== undefined && (this.#screen.hasTurn?.() ?? true)
  }

  /** A parent process shows this content too. */
  get relayed(): boolean {
    return this.#relay !== undefined
  }

  /** Shows the content, or notes that it changed. Returns the number of updates that may go unreported. */
  show(): number {
    if (!this.visible) {
      this.visible = true
      this.#screen?.add(this.#source)
      this.#relay?.add(this.#source)
      this.#lines ??= this.#createLines()
      this.#lines?.start()
      return 0
    }
    const now = this.#source.clock.now()
    if (now === this.#updatedAt) return UPDATES_PER_READING - 1
    this.#updatedAt = now
    this.#screen?.update(now)
    this.#relay?.update(now)
    this.#lines?.update(now)
    return 0
  }

  /** Draws the rows without waiting for the next frame, unless there is a flood of such calls. */
  drawNow(): void {
    if (this.visible) this.#screen?.add(this.#source)
  }

  hide(reason: HideReason = 'hidden'): void {
    if (!this.visible) return
    this.visible = false
    this.#screen?.remove(this.#source)
    this.#relay?.remove(this.#source)
    this.#lines?.stop(reason)
  }
}

/** The content as its slot shows it: no rows while the slot is muted, and no text that a CI runner would obey. */
function filterContent(content: Content, { env, muted }: SlotOptions): Content {
  const ci = detectCi(env)
  if (!ci && !muted) return content
  return {
    prepare: (now) => content.prepare?.(now),
    rows(width, height, now) {
      const rows = muted?.() ? [] : content.rows(width, height, now)
      return ci ? rows.map((row) => fit(escapeCiCommands(ci, row), width).text) : rows
    },
    report: (height, now) => (muted?.() ? [] : (content.report?.(height, now) ?? [])),
    stencilOf: (row) => content.stencilOf?.(row),
    summary: (now) => content.summary(now),
    overall: () => content.overall(),
  }
}
