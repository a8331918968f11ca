import { consoleBypassesStreams, tapConsole } from './console-tap'
import { Tap, type WriteHandler } from './tap'
import { isRealTerminal, type NodeStream, writeToStream } from './write'

/** The streams that lead to one terminal. This class makes the screen's writes, and reports everyone else's. */
export class TerminalStreams {
  readonly #streams: NodeStream[]
  readonly #onForeignWrite: WriteHandler
  #taps: Tap[] = []
  /** Set during a write, so that a tap lets through what is already accounted for. */
  #busy = false
  #untapConsole: (() => void) | undefined
  #full: NodeStream | undefined

  constructor(streams: NodeStream[], onForeignWrite: WriteHandler) {
    this.#streams = streams
    this.#onForeignWrite = onForeignWrite
  }

  /** A frame now would pile up, or overtake text that is still queued. */
  get backedUp(): boolean {
    // A blocking stream can refuse a large write and be empty again long before it says 'drain'.
    if (this.#full && this.#full.writableLength !== 0) return true
    return this.#streams.some(
      (stream) =>
        stream.writableCorked ||
        (stream.writableLength && (stream.writableNeedDrain || this.#streams.length > 1)),
    )
  }

  /** Changes whenever this process writes to the terminal. NaN where the streams do not count. */
  get bytesWritten(): number {
    return this.#streams.reduce((sum, stream) => sum + (stream.bytesWritten ?? NaN), 0)
  }

  intercept(wanted: boolean): void {
    if (wanted && this.#taps.length > 0 && !this.#taps.some((tap) => tap.bypassed)) return
    for (const tap of this.#taps) tap.remove()
    this.#untapConsole?.()
    this.#taps = wanted ? this.#streams.map((stream) => new Tap(stream, this.#handle)) : []
    const onConsole = wanted && consoleBypassesStreams && this.#streams.some(isRealTerminal)
    this.#untapConsole = onConsole ? tapConsole(this.#handle) : undefined
  }

  /** Ctrl-C has cut off blocking work, perhaps in the middle of a write. */
  recover(): void {
    this.#busy = false
  }

  isWrapped(stream: NodeStream): boolean {
    return this.#tapOf(stream)?.wrappedSince ?? false
  }

  send(stream: NodeStream, text: string): void {
    if (text === '') return
    try {
      const accepted = this.#exclusively(() => writeToStream(stream, text, this.#tapOf(stream)?.original))
      if (!accepted) this.#awaitDrain(stream)
    } catch {
      // A terminal that has gone away is no reason to end the program.
    }
  }

  readonly #handle: WriteHandler = (args, write) =>
    this.#busy ? write() : this.#onForeignWrite(args, () => this.#exclusively(write))

  #exclusively<Result>(write: () => Result): Result {
    const wasBusy = this.#busy
    this.#busy = true
    try {
      return write()
    } finally {
      this.#busy = wasBusy
    }
  }

  #tapOf(stream: NodeStream): Tap | undefined {
    return this.#taps.find((tap) => tap.stream === stream)
  }

  #awaitDrain(stream: NodeStream): void {
    if (this.#full || !stream.on) return
    const onDrain = (): void => {
      this.#full = undefined
      stream.removeListener?.('drain', onDrain)
    }
    this.#full = stream
    stream.on('drain', onDrain)
  }
}
