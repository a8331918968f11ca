import { NEWLINE } from './newlines'

const RETURN = 0x0d
const SPACE = 0x20
/** A line that grows past this many bytes is broken, so that an endless line needs no more memory. */
const MAX_LINE_LENGTH = 64 * 1024
/** So much of a broken line waits for the next piece, because a secret that has only begun cannot be known yet. */
const OVERLAP = 16 * 1024
/** Where a secret lies across the break, the break moves back by these many bytes in turn. */
const BREAK_OFFSETS = [0, 13, 61, 251, 1021, 4093, 16381, 32749]

const NOTHING = Buffer.alloc(0)

export interface LineSink {
  /** Takes whole lines, each with its newline. The bytes are only lent. */
  append(lines: Buffer): void
  /** Hides secrets. Undefined if there are no secrets to hide. */
  readonly hide: ((text: string) => string) | undefined
}

/** Cuts one stream's bytes at its newlines, so that the lines of two streams cannot mix. */
export class LineSplitter {
  readonly #sink: LineSink
  #buffer = NOTHING
  #length = 0
  /** The line had to be broken inside a secret, whose rest is still to come. */
  #isInSecret = false

  constructor(sink: LineSink) {
    this.#sink = sink
  }

  /** The line that has not ended yet. */
  get pending(): Buffer {
    return this.#buffer.subarray(0, this.#length)
  }

  write(given: Buffer): void {
    const chunk = this.#isInSecret ? this.#skipWord(given) : given
    const last = chunk.lastIndexOf(NEWLINE)
    let start = 0
    if (last >= 0 && this.#length > 0) {
      start = chunk.indexOf(NEWLINE) + 1
      this.#hold(chunk.subarray(0, start - 1))
      this.#endLine()
    }
    if (last >= start) this.#sink.append(chunk.subarray(start, last + 1))
    this.#hold(chunk.subarray(last + 1))
  }

  end(): void {
    if (this.#length > 0) this.#endLine()
    this.#buffer = NOTHING
  }

  #endLine(): void {
    this.#sink.append(withNewline(this.pending))
    this.#isInSecret = false
    this.#length = 0
  }

  #hold(bytes: Buffer): void {
    for (let start = 0; start < bytes.length; start += MAX_LINE_LENGTH) {
      const piece = bytes.subarray(start, start + MAX_LINE_LENGTH)
      this.#add(this.#isInSecret ? this.#skipWord(piece) : piece)
      if (this.#length > MAX_LINE_LENGTH) this.#shorten()
    }
  }

  #add(bytes: Buffer): void {
    const length = this.#length + bytes.length
    if (length > this.#buffer.length) this.#buffer = Buffer.concat([this.pending], 2 * length)
    bytes.copy(this.#buffer, this.#length)
    this.#length = length
  }

  #shorten(): void {
    const { pending } = this
    // A line that redraws itself needs only its latest states.
    const redrawnAt = pending.lastIndexOf(RETURN, -OVERLAP)
    let rest = pending.subarray(redrawnAt + 1)
    if (rest.length > MAX_LINE_LENGTH) {
      const cut = this.#safeBreakIn(rest)
      this.#isInSecret = cut === undefined
      this.#sink.append(withNewline(rest.subarray(0, cut)))
      rest = rest.subarray(cut ?? rest.length)
    }
    this.#length = 0
    this.#add(Buffer.from(rest))
  }

  /** A break is safe if its two sides, each redacted alone, read as the whole does. */
  #safeBreakIn(line: Buffer): number | undefined {
    const { hide } = this.#sink
    const whole = hide?.(line.toString())
    for (const retreat of BREAK_OFFSETS) {
      let cut = line.length - OVERLAP - retreat
      for (let step = 0; step < 3 && isContinuation(line[cut] ?? 0); step++) cut--
      if (!hide || hide(line.toString('utf8', 0, cut)) + hide(line.toString('utf8', cut)) === whole)
        return cut
    }
    return undefined
  }

  #skipWord(bytes: Buffer): Buffer {
    const end = bytes.findIndex((byte) => byte <= SPACE)
    this.#isInSecret = end < 0
    return end < 0 ? NOTHING : bytes.subarray(end)
  }
}

function withNewline(line: Buffer): Buffer {
  return Buffer.concat([line, Buffer.of(NEWLINE)])
}

function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80
}

/** What a sink is given, as text. */
export function linesIn(lines: Buffer): string[] {
  return lines.toString('utf8', 0, lines.length - 1).split('\n')
}
