import { registry, type SharedScreen } from '../contract/registry'
import type { OutputStream, Source } from '../contract/types'
import { isExiting } from '../process/exit'
import { BEGIN_FRAME, END_FRAME, synchronized } from './drawing/canvas'
import { Painter } from './drawing/painter'
import { SpinnerThread } from './drawing/spinner-thread'
import { ExtraFrames } from './extra-frames'
import { Turn } from './sharing/turn'
import { SourceStack } from './source-stack'
import { leavesLineOpen } from './streams/line-end'
import { streamsOfTerminal, wrapsPredictably } from './streams/terminal'
import { TerminalStreams } from './streams/terminal-streams'
import { isRealTerminal, type NodeStream, writeToStream } from './streams/write'
import { type Subscriber, Subscriptions } from './subscriptions'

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
  readonly #streams: TerminalStreams
  readonly #painter = new Painter()
  readonly #sources = new SourceStack()
  /** Only a real terminal is shared with other processes. */
  readonly #turn: Turn | undefined
  readonly #extraFrames = new ExtraFrames()
  #subscriptions: Subscriptions | undefined
  #lineOpen = false
  #lineOpenAtSuspend = false
  #bytesAtEnd = NaN
  #painting = false
  #thread: SpinnerThread | undefined
  /** The spinner thread, while a blocking call runs. */
  #standIn: SpinnerThread | undefined

  constructor(streams: NodeStream[]) {
    const real = streams.find(isRealTerminal)
    this.#turn = real && new Turn(real.fd as number, () => this.#giveWayOrReturn())
    this.#streams = new TerminalStreams(streams, (args, write) => this.#makeWayFor(args, write))
  }

  add(source: Source): void {
    if (isExiting()) return
    this.#sources.add(source)
    if (!this.#subscriptions) this.#begin(source)
    this.#adjust()
    this.#send(this.#extraFrame())
  }

  remove(source: Source): void {
    this.#sources.remove(source)
    if (this.#sources.size === 0) {
      this.#end()
      return
    }
    this.#adjust()
    this.#send(this.#extraFrame() || this.#painter.erase())
  }

  update(now: number): void {
    if (!this.#painting) this.#subscriptions?.loop.update(now)
  }

  print(stream: OutputStream, text: string): void {
    // Someone wrapped stream.write after us, perhaps to capture output: give them the line without our escapes.
    if (this.#streams.isWrapped(stream)) {
      writeToStream(stream, text)
      return
    }
    const open = leavesLineOpen(text)
    const erase = open ? this.#painter.restore() : this.#painter.erase()
    this.#noteLineEnd(open)
    const now = this.#now
    const rows = this.#extraFrame(now)
    this.#write(stream, erase || rows ? synchronized(erase + text + rows) : text)
    this.#noteActivity(now)
  }

  suspend(): void {
    this.#lineOpenAtSuspend = this.#lineOpen
    this.#leave()
    this.#adjust()
  }

  resume(): void {
    // If a prompt left a line open, the terminal's echo of the answer has ended that line without our seeing it.
    if (
      !this.#lineOpenAtSuspend &&
      this.#subscriptions &&
      wrapsPredictably(this.#subscriptions.lead.stream)
    ) {
      this.#lineOpen = false
    }
    this.#adjust()
    this.#send(this.#extraFrame())
  }

  hasTurn(): boolean {
    return this.#turn?.isOurs ?? true
  }

  isInPipeline(): boolean {
    return this.#turn?.resultsReturn ?? false
  }

  takesLines(): boolean {
    return !this.#lineOpen && (this.#turn?.takesLines() ?? false)
  }

  block(): (() => void) | undefined {
    const lead = this.#subscriptions?.lead
    const stream: NodeStream | undefined = lead?.stream
    if (!lead || !stream) return undefined
    this.#subscriptions?.assumeLoopBlocked()
    if (isRealTerminal(stream)) {
      this.#thread ??= new SpinnerThread(stream.fd as number)
      this.#standIn = this.#thread
    }
    this.#send(this.#paint(lead.clock.now()))
    if (!this.#standIn) return undefined
    this.#standIn.draw(this.#painter.stencil(this.#sources.list()))
    return () => {
      this.#standIn?.rest()
      this.#standIn = undefined
      // An interruption skips `finally` blocks.
      this.#painting = false
      this.#streams.recover()
    }
  }

  readonly #listener: Subscriber = {
    frame: (now) => {
      this.#checkTurn(now)
      this.#subscriptions?.checkSize()
      this.#adjust()
      return this.#send(this.#paint(now))
    },
    turningChanged: () => {
      const subscriptions = this.#subscriptions
      if (!subscriptions) return
      // A signal must never find the cursor hidden and no listener, so the order depends on the direction.
      if (subscriptions.guarded) this.#adjust()
      this.#send(this.#painter.syncCursorAndTaskbar(this.#sources.list(), this.#now, subscriptions.guarded))
      this.#adjust()
    },
    resized: () => void this.#send(this.#paint(this.#now)),
    signalled: (signal) => {
      // A parent such as npm stops sooner than we do, and the shell may already have printed its prompt.
      if (signal === 'SIGTSTP' && this.#turn?.yieldToShell()) this.#send(this.#painter.abandon())
      // We cannot know what the user's handler does next, so the loop counts as blocked until the next tick.
      this.#subscriptions?.assumeLoopBlocked()
      this.#leave()
      this.#extraFrames.forbid(this.#now)
    },
    exiting: () => this.#end(),
  }

  get #now(): number {
    return this.#subscriptions?.lead.clock.now() ?? 0
  }

  #begin(lead: Source): void {
    this.#subscriptions = new Subscriptions(lead, this.#listener)
    this.#turn?.begin(lead.clock.now())
    this.#painter.positionKnown = false
    this.#lineOpen &&= this.#streams.bytesWritten === this.#bytesAtEnd
    registry().live.add(this)
  }

  #end(): void {
    this.#send(this.#painter.restore())
    this.#subscriptions?.end()
    this.#turn?.end()
    this.#subscriptions = undefined
    this.#sources.clear()
    this.#streams.intercept(false)
    this.#bytesAtEnd = this.#lineOpen ? this.#streams.bytesWritten : NaN
    registry().live.delete(this)
  }

  /** Nobody else has the terminal: no prompt, no child, no other program of the pipeline, and not the shell. */
  get #mayDraw(): boolean {
    return registry().suspensions === 0 && this.hasTurn()
  }

  #checkTurn(now: number): void {
    this.#turn?.check(now)
    if (!this.#turn?.inBackground) return
    // The job was stopped and we got no signal. Its rows are part of the shell's history now, and stay.
    this.#painter.abandon()
    this.#painter.positionKnown = false
  }

  #giveWayOrReturn(): void {
    if (this.#mayDraw) this.#send(this.#extraFrame())
    else this.#leave()
  }

  /** Hands the terminal to someone whose writes cannot be seen. */
  #leave(): void {
    this.#send(this.#painter.restore())
    this.#painter.positionKnown = false
  }

  #adjust(): void {
    this.#subscriptions?.adjustTo(this.#sources.needs)
    this.#subscriptions?.guard(registry().suspensions === 0)
    this.#streams.intercept(this.#sources.needs.intercept)
  }

  #makeWayFor([chunk, encoding]: unknown[], write: () => unknown): unknown {
    if ((chunk as { length?: number } | undefined)?.length === 0) return write()
    const open = leavesLineOpen(chunk, encoding)
    const result = open === false ? this.#passLines(write) : this.#passPart(open, write)
    this.#noteActivity()
    return result
  }

  /** The erase, the lines and the rows are one frame, so that the rows do not flicker. */
  #passLines(write: () => unknown): unknown {
    const stream = this.#subscriptions?.lead.stream
    const erase = this.#painter.erase()
    const begin = erase && BEGIN_FRAME
    if (stream) this.#write(stream, begin + erase)
    try {
      const result = write()
      this.#noteLineEnd(false)
      return result
    } finally {
      const rows = this.#extraFrame()
      if (stream) this.#write(stream, begin ? rows + END_FRAME : synchronized(rows))
    }
  }

  /** No rows follow, because more of the line does, as when readline redraws its prompt. */
  #passPart(open: true | undefined, write: () => unknown): unknown {
    this.#send(open ? this.#painter.restore() : this.#painter.erase())
    const result = write()
    this.#noteLineEnd(open)
    return result
  }

  #noteLineEnd(open: boolean | undefined): void {
    this.#lineOpen = open ?? this.#lineOpen
    if (open === false && this.#mayDraw) this.#painter.positionKnown = true
  }

  /** A printed line counts as an update, so that a loop which only prints is noticed as blocking. */
  #noteActivity(now = this.#now): void {
    this.update(now)
  }

  #extraFrame(now = this.#now): string {
    // In a blocking call there may be no next frame to bring the rows back.
    if (!this.#extraFrames.allowed(now) && !this.#standIn) return ''
    const text = this.#paint(now)
    this.#extraFrames.spend(this.#painter.height)
    return text
  }

  #paint(now: number): string {
    const away = !this.#mayDraw || this.#lineOpen || this.#streams.backedUp
    if (!this.#subscriptions || away || this.#painting) return ''
    this.#painting = true
    try {
      return this.#painter.paint(this.#sources.list(), now, this.#subscriptions.guarded)
    } finally {
      this.#painting = false
    }
  }

  #send(text: string): boolean {
    if (this.#subscriptions) this.#write(this.#subscriptions.lead.stream, synchronized(text))
    return text !== ''
  }

  #write(stream: OutputStream, text: string): void {
    if (text === '') return
    this.#standIn?.rest()
    this.#streams.send(stream, text)
    this.#standIn?.draw(this.#painter.stencil(this.#sources.list()))
  }
}
