const NEWLINE = 0x0a
const RETURN = 0x0d
/** A line that grows past this many bytes is broken, so that an endless one costs no more. */
const LONGEST_LINE = 64 * 1024
/** So much of a broken line waits for the next piece, in case a secret or a character lies across the break. */
const OVERLAP = 4096

const NOTHING = Buffer.alloc(0)

export interface LineSink {
  /** Takes whole lines, each with its newline. The bytes are only lent. */
  append(lines: Buffer): void
  /** Hides the secrets in a line that has to be broken, while they are still in one piece. */
  hide(bytes: Buffer): Buffer
}

/** Cuts one stream's bytes at its newlines, so that the lines of two streams cannot mix. */
export class LineSplitter {
  readonly #sink: LineSink
  #buffer = NOTHING
  #length = 0

  constructor(sink: LineSink) {
    this.#sink = sink
  }

  /** The line that has not ended yet. */
  get pending(): Buffer {
    return this.#buffer.subarray(0, this.#length)
  }

  write(chunk: Buffer): void {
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
    this.#length = 0
  }

  #hold(bytes: Buffer): void {
    for (let start = 0; start < bytes.length; start += LONGEST_LINE) {
      this.#add(bytes.subarray(start, start + LONGEST_LINE))
      if (this.#length > LONGEST_LINE) this.#shorten()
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
    if (rest.length > LONGEST_LINE) {
      const hidden = this.#sink.hide(rest)
      let cut = Math.max(0, hidden.length - OVERLAP)
      while (cut > hidden.length - OVERLAP - 3 && isContinuation(hidden[cut] ?? 0)) cut--
      this.#sink.append(withNewline(hidden.subarray(0, cut)))
      rest = hidden.subarray(cut)
    }
    this.#length = 0
    this.#add(Buffer.from(rest))
  }
}

function withNewline(line: Buffer): Buffer {
  return Buffer.concat([line, Buffer.of(NEWLINE)])
}

function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80
}
