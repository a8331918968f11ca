// Programs that were written against the release 7b54d44. They are not edited: each must keep type-checking.
import Gauge from 'gaugekit/gauge'
import reporter, {
  createReporter,
  type ExecError,
  type ExecOptions,
  type Level,
  type Reporter,
  type ReporterOptions,
  type Task,
  type TaskOptions,
} from 'gaugekit/reporter'
import { createTerminal, type TerminalOptions, type TestTerminal } from 'gaugekit/testing'

export async function plainCalls(level: Level, wanted: boolean): Promise<string> {
  reporter.configure({ level, progress: false, redact: true })
  reporter.child({ module: 'db' }).warn({ attempt: 2 }, 'retrying %s', 'query')
  using spinner: Task = reporter.start('Think', { total: 10n, unit: 'bytes', keep: false })
  spinner.total = '20'
  const lengths: number[] = await reporter.map(['a'], (name, task) => name.length + task.done, {
    sizeOf: () => 1n,
  })
  const [count, word]: [number, string] = await reporter.steps([
    { name: 'Count', run: async () => lengths.length },
    { name: 'Word', weight: 2, run: (previous, task) => previous.toFixed() + task.name },
  ])
  const some: (number | string)[] = await reporter.steps([
    { run: () => count },
    wanted && { run: () => word },
  ])
  const listed: number[] = await reporter.steps(some.map((each) => ({ run: () => Number(each) })))
  return reporter.task('Run', (task) => task.exec('echo', listed.map(String), { capture: true }))
}

/** A callback may have a default where a further argument would go. */
export const sized = reporter.map([1], (value: number, _task: Task, factor = 2) => value * factor)

export function quietly<Result>(on: Reporter | Task, run: (task: Task) => Result, options: TaskOptions = {}) {
  return on.task('quiet', run, { ...options, keep: false })
}

export function withPrefix(inner: Reporter, prefix: string): Reporter {
  return {
    ...inner,
    info: (...message) => inner.info(prefix, ...message),
    task: (name, callback, options) => inner.task(prefix + name, callback, options),
    start: (name, options) => inner.start(prefix + name, options),
    map: (values, callback, options) => inner.map(values, callback, { concurrency: 2, ...options }),
    child: (fields) => withPrefix(inner.child(fields), prefix),
  }
}

export function doubled(task: Task): Task {
  const advance = task.advance.bind(task)
  task.advance = (amount = 1) => advance(Number(amount) * 2)
  return task
}

interface GitOptions extends ExecOptions {
  repository: string
}

export class Git {
  constructor(readonly task: Pick<Task, 'exec' | 'warn'>) {}

  async run(args: readonly string[], { repository, ...options }: GitOptions): Promise<number | null> {
    try {
      await this.task.exec('git', args, { ...options, cwd: repository })
      return 0
    } catch (error) {
      return (error as ExecError).exitCode
    }
  }
}

export class FakeExecError extends Error implements ExecError {
  command = 'git'
  exitCode = 1
  signal = null
}

export class BigGauge extends Gauge {
  override advance(amount: number | bigint = 1n): void {
    super.advance(amount)
  }
}

export async function screenOf(size: TerminalOptions, options: ReporterOptions): Promise<string[]> {
  const terminal: TestTerminal = createTerminal(size)
  createReporter({ ...terminal.options, ...options }).start('Build')
  terminal.tick(100)
  return terminal.lines()
}
