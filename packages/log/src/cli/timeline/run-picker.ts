import type { StoredRecord } from '../reading/record'
import { Run } from './run'
import { UnnamedRuns } from './unnamed-runs'

/** Numbers a file's runs from 1, by their first task, and keeps the tasks of only one. */
export class RunPicker {
  count = 0
  picked: Run | undefined

  readonly #wanted: number | undefined
  readonly #numbers = new Map<string, number>()
  readonly #unnamed = new UnnamedRuns(() => this.#begin())
  /** The run of the latest task, if that task's record had no `run`. Output with no `run` is taken to belong to it. */
  #latestUnnamed: number | undefined

  /** With no number, the last run is kept. */
  constructor(wanted: number | undefined) {
    this.#wanted = wanted
  }

  get number(): number {
    return this.#wanted ?? this.count
  }

  add(record: StoredRecord): void {
    const time = Date.parse(record.time)
    if (Number.isNaN(time) || this.#numberOf(record, time) !== this.number) return
    this.picked?.hear(time)
    if (record.task) this.picked?.add(record.task, time)
  }

  #numberOf({ run, task, level }: StoredRecord, time: number): number | undefined {
    if (run !== undefined) {
      if (task && !this.#numbers.has(run)) this.#numbers.set(run, this.#begin())
      return this.#numbers.get(run)
    }
    if (task) this.#latestUnnamed = this.#unnamed.numberOf(task, time)
    // Any other line may be the first of the next run, days later.
    return task || level === 'output' ? this.#latestUnnamed : undefined
  }

  #begin(): number {
    this.count++
    if (this.count === this.number) this.picked = new Run()
    return this.count
  }
}
