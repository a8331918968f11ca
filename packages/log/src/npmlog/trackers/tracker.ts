import type { Handle } from '../../work/counter'
import { Item } from '../../work/item'
import { TrackerBase, WORK } from './tracker-base'

/** A count of work done, out of work to do. */
export class Tracker extends TrackerBase {
  readonly [WORK]: Item

  constructor(name?: string, todo?: number) {
    super(name)
    this[WORK] = new Item(this, todo)
  }

  get workDone(): number {
    this.completed()
    return this[WORK].done
  }

  set workDone(done: number) {
    this[WORK].advance(done - this.workDone)
  }

  get workTodo(): number {
    return this[WORK].total
  }

  set workTodo(todo: number) {
    this[WORK].grow(todo - this.workTodo)
  }

  addWork(todo: number | bigint): void {
    this[WORK].grow(todo)
  }

  completeWork(amount: number | bigint): void {
    this[WORK].advance(amount)
  }

  finish(): void {
    this[WORK].finish()
  }

  /** A handle for `attach`, in a worker thread. */
  share(): Handle {
    return this[WORK].share()
  }
}
