import type { TransformCallback, TransformOptions } from 'node:stream'
import { node } from '@gaugekit/gauge/internal/basics'
import type { Item } from '../../work/item'
import { endByError } from './settle'
import { Tracker } from './tracker'
import { WORK } from './tracker-base'

/** Passes data through, and counts it. */
export class TrackerStream extends node.stream.Transform {
  /** The tracker that holds the count. */
  readonly tracker: Tracker
  /** A number that no other tracker has. */
  readonly id: number
  readonly [WORK]: Item
  /** The name on the stream's row and in its `change` events. */
  name: string | undefined

  /** Makes a stream that expects `size` bytes. */
  constructor(name?: string, size?: number, options?: TransformOptions) {
    super(options)
    this.tracker = new Tracker(name, size)
    this.id = this.tracker.id
    this.name = name
    this[WORK] = this.tracker[WORK]
    if (!this.writableObjectMode) this[WORK].unit = 'bytes'
    this.tracker.on('change', (changed, completed) => this.emit('change', changed, completed, this))
  }

  /** The progress, from 0 to 1. */
  completed(): number {
    return this.tracker.completed()
  }

  /** Adds to the bytes that are expected. */
  addWork(todo: number): void {
    this.tracker.addWork(todo)
  }

  /** Counts all the work as done. */
  finish(): void {
    this.tracker.finish()
  }

  /** Ends the tracker as a failure, and does not throw. The stream itself is not destroyed. */
  fail(error?: unknown): void {
    this.tracker.fail(error)
  }

  override _transform(chunk: unknown, _encoding: BufferEncoding, callback: TransformCallback): void {
    this.tracker.completeWork((chunk as { length?: number } | undefined)?.length || 1)
    callback(null, chunk)
  }

  override _flush(callback: TransformCallback): void {
    this.tracker.finish()
    callback()
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    const work = this[WORK]
    if (work.fraction() < 1) endByError(work, error ?? undefined, error === null)
    callback(error)
  }
}
