import { isAsyncIterable, type Values } from '../contract/source'

/** Starts a job for each value of a source, and pulls a value only when there is room for it. */
export class Pool {
  readonly #iterator: Iterator<unknown> | AsyncIterator<unknown>
  readonly #isAsync: boolean
  readonly #concurrency: number
  readonly #start: (value: unknown) => void
  /** While this function returns false, the source has no value until a job has ended. */
  readonly #isReady: (() => boolean) | undefined
  #source: 'ready' | 'pulling' | 'spent' = 'ready'
  #running = 0
  #halted: { error: unknown } | undefined
  #drained = (): void => {}

  /** `start` begins a job, which has to call `leave` when it ends, and not before `start` returns. */
  constructor(values: Values, concurrency: number, start: (value: unknown) => void, isReady?: () => boolean) {
    this.#isReady = isReady
    this.#isAsync = isAsyncIterable(values)
    this.#iterator = isAsyncIterable(values) ? values[Symbol.asyncIterator]() : values[Symbol.iterator]()
    this.#concurrency = concurrency
    this.#start = start
  }

  /**
   * Runs the jobs. After a halt, it starts no new job, waits for the running jobs, and rejects with the first error.
   */
  async run(): Promise<void> {
    await new Promise<void>((resolve) => {
      this.#drained = resolve
      this.#fill()
    })
    if (!this.#halted) return
    // An error in closing would hide the first, and a source that is stuck in a pull is not waited for.
    const closing =
      this.#source === 'spent' ? undefined : (async () => this.#iterator.return?.())().catch(() => {})
    if (this.#source === 'ready') await closing
    throw this.#halted.error
  }

  leave(): void {
    this.#running--
    this.#fill()
  }

  halt(error: unknown): void {
    this.#halted ??= { error }
    this.#fill()
  }

  #fill(): void {
    while (this.#source === 'ready' && !this.#halted && this.#running < this.#concurrency) {
      if (this.#isReady && !this.#isReady()) break
      this.#pull()
    }
    if (this.#running === 0 && (this.#halted || this.#source === 'spent')) this.#drained()
  }

  #pull(): void {
    this.#source = 'pulling'
    try {
      const result = this.#iterator.next()
      if (this.#isAsync) Promise.resolve(result).then(this.#receiveLater).catch(this.#sourceFailed)
      else this.#receive(result as IteratorResult<unknown>)
    } catch (error) {
      this.#sourceFailed(error)
    }
  }

  #receive({ done, value }: IteratorResult<unknown>): void {
    this.#source = done ? 'spent' : 'ready'
    if (done || this.#halted) return
    this.#running++
    try {
      this.#start(value)
    } catch (error) {
      this.#running--
      this.halt(error)
    }
  }

  readonly #receiveLater = (result: IteratorResult<unknown>): void => {
    this.#receive(result)
    this.#fill()
  }

  readonly #sourceFailed = (error: unknown): void => {
    this.#source = 'spent'
    this.halt(error)
  }
}
