import type { NodeStream } from './write'

type Write = (this: unknown, ...args: unknown[]) => unknown

/** A handler gets the arguments of a call to `write`, and a function that carries the call out. */
export type WriteHandler = (args: unknown[], write: () => unknown) => unknown

/** Replaces one stream's `write`, until the tap is removed. */
export class Tap {
  readonly stream: NodeStream
  /** The `write` that was there before. */
  readonly original: Write
  readonly #write: Write
  readonly #wasOwn: boolean
  #handler: WriteHandler | undefined

  constructor(stream: NodeStream, handler: WriteHandler) {
    const tap = this
    this.stream = stream
    this.original = stream.write as Write
    this.#wasOwn = Object.hasOwn(stream, 'write')
    this.#handler = handler
    this.#write = function write(this: unknown, ...args: unknown[]): unknown {
      const forward = (): unknown => tap.original.apply(this ?? stream, args)
      return tap.#handler ? tap.#handler(args, forward) : forward()
    }
    Reflect.set(stream, 'write', this.#write)
  }

  /** Someone has replaced `write` since, and expects to see what is written. */
  get wrappedSince(): boolean {
    return this.stream.write !== this.#write
  }

  /** Someone who replaced `write` earlier has restored Node's function, and so removed this tap. */
  get bypassed(): boolean {
    return this.stream.write === Object.getPrototypeOf(this.stream)?.write
  }

  /** Removes the tap. If someone has wrapped it, the tap has to stay, and only passes writes along. */
  remove(): void {
    this.#handler = undefined
    if (this.wrappedSince) return
    if (this.#wasOwn) this.stream.write = this.original
    else Reflect.deleteProperty(this.stream, 'write')
  }
}
