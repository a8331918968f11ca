import type { MapOptions } from '@gaugekit/log/reporter'
import type { Handle } from '@gaugekit/log/worker'
import type { RequestLimits } from './download'

/** What the installer uses of a task. The reporter's tasks and the logger's groups both have it. */
export interface Job<Self> {
  map<Value, Result>(
    values: Value[],
    callback: (value: Value, task: Self) => Promise<Result>,
    options: Pick<MapOptions, 'concurrency' | 'timeout' | 'retry'>,
  ): Promise<Result[]>
  track(
    body: AsyncIterable<Buffer>,
    options: { total: number; unit: 'bytes'; weight: number },
  ): AsyncIterable<Buffer>
}

export interface Step<Task> {
  name: string
  weight: number
  run(previous: unknown, task: Task): Promise<unknown>
}

/** The reporter, or with `--classic` the logger. */
export interface Face<Task extends Job<Task>> {
  steps(steps: Step<Task>[], options: { name: string }): Promise<unknown>
  detail(topic: string, message: string): void
  warn(topic: string, message: string): void
  /** Where a worker reports how much of a file it has hashed, if that is shown. */
  hashing(task: Task, size: number): Handle | undefined
  /** The reporter's `map` retries and times out by itself. The logger's does not, so there the request has to. */
  limitsOf(task: Task, name: string, timeout: number): RequestLimits
  /** Runs the program's body, and prints the message that it returns or its error. */
  run(body: () => Promise<string>): Promise<unknown>
}

export interface FaceOptions {
  level: string | undefined
  format: 'text' | 'json'
  file: string | undefined
}
