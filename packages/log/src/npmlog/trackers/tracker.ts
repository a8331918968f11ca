import type { Handle } from '../../work/counter'
import { Item } from '../../work/item'
import { TrackerBase, WORK } from './tracker-base'

/** A count of work done, out of work to do. */
export class Tracker extends TrackerBase {
  readonly [WORK]: Item

  /** Makes a tracker for `todo` units of work. */
  constructor(name?: string, todo?: number) {
    super(name)
    this[WORK] = new Item(this, todo)
  }

  /** The work that is done. */
  get workDone(): number {
    this.completed()
    return this[WORK].done
  }

  set workDone(done: number) {
    this.completed()
    this[WORK].assign(done)
  }

  /** The work in all. */
  get workTodo(): number {
    return this[WORK].total
  }

  set workTodo(todo: number) {
    this[WORK].grow(todo - this.workTodo)
  }

  /** Adds to the work in all. */
  addWork(todo: number | bigint): void {
    this[WORK].grow(todo)
  }

  /** Adds to the work that is done. It is cheap enough for an inner loop. */
  completeWork(amount: number | bigint): void {
    this[WORK].advance(amount)
  }

  /** Counts all the work as done. */
  finish(): void {
    this[WORK].finish()
  }

  /** A handle for `attach`, in a worker thread. */
  share(): Handle {
    return this[WORK].share()
  }
}
