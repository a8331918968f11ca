import type { NodeStream } from './write'

type Write = (this: unknown, ...args: unknown[]) => unknown

/** Is given a write's arguments, and the function that carries it out. */
export type Around = (args: unknown[], write: () => unknown) => unknown

/** Stands in for one stream's `write`, until it is removed. */
export class Tap {
  readonly stream: NodeStream
  /** The `write` that was there before. */
  readonly below: Write
  readonly #write: Write
  readonly #wasOwn: boolean
  #around: Around | undefined

  constructor(stream: NodeStream, around: Around) {
    const tap = this
    this.stream = stream
    this.below = stream.write as Write
    this.#wasOwn = Object.hasOwn(stream, 'write')
    this.#around = around
    this.#write = function write(this: unknown, ...args: unknown[]): unknown {
      const forward = (): unknown => tap.below.apply(this ?? stream, args)
      return tap.#around ? tap.#around(args, forward) : forward()
    }
    Reflect.set(stream, 'write', this.#write)
  }

  /** Someone has replaced `write` since, and expects to see what is written. */
  get covered(): boolean {
    return this.stream.write !== this.#write
  }

  /** Someone who replaced `write` earlier has put Node's own back, over this tap. */
  get evicted(): boolean {
    return this.stream.write === Object.getPrototypeOf(this.stream)?.write
  }

  /** Under a later replacement it has to stay, and from then on only passes writes along. */
  remove(): void {
    this.#around = undefined
    if (this.covered) return
    if (this.#wasOwn) this.stream.write = this.below
    else Reflect.deleteProperty(this.stream, 'write')
  }
}
