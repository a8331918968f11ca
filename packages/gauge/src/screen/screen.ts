import { registry, type SharedScreen } from './contract/registry'
import type { OutputStream, Source } from './contract/types'
import { synchronized } from './drawing/canvas'
import { Painter } from './drawing/painter'
import { isExiting } from './process/exit'
import { Hooks, type HooksListener } from './process/subscriptions'
import { leavesLineOpen } from './streams/line-end'
import { isInBackground, streamsOfTerminal, wrapsPredictably } from './streams/terminal'
import { Wire } from './streams/terminal-streams'
import { writeToStream } from './streams/write'

/** Rows that may be drawn between two frames. Past that, a flood of lines leaves the rows to the next. */
const EXTRA_ROWS = 32
const EXTRA_ROWS_PERIOD = 50

export function screenOf(stream: OutputStream): SharedScreen {
  const { screens } = registry()
  const known = screens.get(stream)
  if (known) return known
  const streams = streamsOfTerminal(stream)
  const screen = new Screen(streams)
  for (const each of streams) screens.set(each, screen)
  return screen
}

/** The one owner of a terminal's live rows. It decides when they may show, and lets text past them. */
class Screen implements SharedScreen {
  readonly #wire: Wire
  readonly #painter = new Painter()
  readonly #ranks = new WeakMap<Source, number>()
  #nextRank = 0
  #sources: Source[] = []
  #hooks: Hooks | undefined
  #lineOpen = false
  #lineOpenAtSuspend = false
  #bytesAtEnd = Number.NaN
  #stopped = false
  #painting = false
  #extraRows = 0
  #extraRowsSince = Number.NEGATIVE_INFINITY

  constructor(streams: OutputStream[]) {
    this.#wire = new Wire(streams, (args, write) => this.#makeWayFor(args, write))
  }

  add(source: Source): void {
    if (isExiting()) return
    if (!this.#ranks.has(source)) this.#ranks.set(source, this.#nextRank++)
    const rankOf = (each: Source): number => this.#ranks.get(each) ?? 0
    const after = this.#sources.findLastIndex((each) => rankOf(each) < rankOf(source))
    this.#sources = this.#sources.toSpliced(after + 1, 0, source)
    if (!this.#hooks) this.#begin(source)
    this.#adjust()
    this.#send(this.#extraFrame())
  }

  remove(source: Source): void {
    this.#sources = this.#sources.filter((each) => each !== source)
    if (this.#sources.length === 0) {
      this.#end()
      return
    }
    this.#adjust()
    this.#send(this.#extraFrame() || this.#painter.erase())
  }

  update(now: number): void {
    if (!this.#painting) this.#hooks?.loop.update(now)
  }

  print(stream: OutputStream, text: string): void {
    // The replacement is owed the bare text. If it passes that on, the tap makes way for it.
    if (this.#wire.isCovered(stream)) {
      writeToStream(stream, text)
      return
    }
    const open = leavesLineOpen(text)
    const erase = open ? this.#painter.restore() : this.#painter.erase()
    this.#noteLineEnd(open)
    const rows = this.#extraFrame()
    this.#wire.send(stream, erase || rows ? synchronized(erase + text + rows) : text)
    this.#noteActivity()
  }

  suspend(): void {
    this.#lineOpenAtSuspend = this.#lineOpen
    this.#leave()
    this.#adjust()
  }

  resume(): void {
    // A prompt shown meanwhile was ended by the echo of its answer, which no stream saw.
    if (!this.#lineOpenAtSuspend && this.#hooks && wrapsPredictably(this.#hooks.lead.stream)) {
      this.#lineOpen = false
    }
    this.#adjust()
    this.#send(this.#extraFrame())
  }

  readonly #listener: HooksListener = {
    frame: (now) => {
      this.#stopped &&= isInBackground()
      this.#hooks?.checkSize()
      this.#adjust()
      return this.#send(this.#paint(now))
    },
    turningChanged: () => {
      const hooks = this.#hooks
      if (!hooks) return
      // Listeners come before the cursor hides, and go after it shows.
      if (hooks.guarded) this.#adjust()
      this.#send(this.#painter.dress(this.#sources, hooks.lead.clock.now(), hooks.guarded))
      this.#adjust()
    },
    resized: () => {
      if (this.#hooks) this.#send(this.#paint(this.#hooks.lead.clock.now()))
    },
    signalled: (signal) => {
      this.#stopped = signal === 'SIGTSTP'
      // A parent such as npm stops sooner than we do, and the shell may already have printed its prompt.
      if (this.#stopped && isInBackground()) this.#send(this.#painter.abandon())
      // What the program's handler does next is unknown, so the next tick has to say that the loop turns.
      if (this.#hooks) this.#hooks.loop.turning = false
      this.#leave()
      this.#extraRows = 0
      this.#extraRowsSince = this.#hooks?.lead.clock.now() ?? 0
    },
    exiting: () => this.#end(),
  }

  #begin(lead: Source): void {
    this.#hooks = new Hooks(lead, this.#listener)
    this.#painter.positionKnown = false
    this.#lineOpen &&= this.#wire.bytesWritten === this.#bytesAtEnd
    registry().live.add(this)
  }

  #end(): void {
    this.#send(this.#painter.restore())
    this.#hooks?.end()
    this.#hooks = undefined
    this.#sources = []
    this.#wire.intercept(false)
    this.#bytesAtEnd = this.#lineOpen ? this.#wire.bytesWritten : Number.NaN
    registry().live.delete(this)
  }

  /** Hands the terminal to someone whose writes cannot be seen. */
  #leave(): void {
    this.#send(this.#painter.restore())
    this.#painter.positionKnown = false
  }

  #adjust(): void {
    this.#hooks?.adjustTo(this.#sources)
    this.#hooks?.guard(registry().suspensions === 0)
    this.#wire.intercept(this.#sources.some((source) => source.intercept))
  }

  #makeWayFor([chunk, encoding]: unknown[], write: () => unknown): unknown {
    if ((chunk as { length?: number } | undefined)?.length === 0) return write()
    const open = leavesLineOpen(chunk, encoding)
    this.#send(open ? this.#painter.restore() : this.#painter.erase())
    const result = write()
    this.#noteLineEnd(open)
    // After bare escapes more is sure to come, as when readline redraws its prompt.
    if (open === false) this.#send(this.#extraFrame())
    this.#noteActivity()
    return result
  }

  #noteLineEnd(open: boolean | undefined): void {
    this.#lineOpen = open ?? this.#lineOpen
    if (open === false && registry().suspensions === 0) this.#painter.positionKnown = true
  }

  /** A loop that only prints is a blocking loop too. */
  #noteActivity(): void {
    if (this.#hooks) this.update(this.#hooks.lead.clock.now())
  }

  #extraFrame(): string {
    const now = this.#hooks?.lead.clock.now() ?? 0
    if (now - this.#extraRowsSince >= EXTRA_ROWS_PERIOD) {
      this.#extraRows = EXTRA_ROWS
      this.#extraRowsSince = now
    }
    if (this.#extraRows <= 0) return ''
    const text = this.#paint(now)
    this.#extraRows -= Math.max(1, this.#painter.height)
    return text
  }

  #paint(now: number): string {
    const away = this.#lineOpen || this.#stopped || registry().suspensions > 0 || this.#wire.backedUp
    if (!this.#hooks || away || this.#painting) return ''
    this.#painting = true
    try {
      return this.#painter.paint(this.#sources, now, this.#hooks.guarded)
    } finally {
      this.#painting = false
    }
  }

  #send(text: string): boolean {
    if (this.#hooks) this.#wire.send(this.#hooks.lead.stream, synchronized(text))
    return text !== ''
  }
}
