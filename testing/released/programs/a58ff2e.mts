// Programs that were written against the release a58ff2e. They are not edited: each must keep type-checking.
import reporter, {
  ExecError,
  type ExecOptions,
  type MapOptions,
  type RetryOptions,
  type Step,
  type StepsOptions,
  type Task,
  type Theme,
  type TrackOptions,
} from 'gaugekit/reporter'

const retry: RetryOptions = { times: 2, delay: 100 }
const theme: Theme = { marks: { done: 'ok' }, colors: { accent: (text) => text }, durations: false }
const count: Step<undefined, number> = { name: 'Count', timeout: 1000, retry, run: () => 1 }
const revert: Step<number, string> = { when: 'failure', run: (previous) => previous.toFixed() }

export async function release(wanted: boolean, options: StepsOptions): Promise<number | undefined> {
  reporter.configure({ theme })
  return reporter.run('Release', async (task) => {
    const [number, word]: [number, string] = await task.steps([count, revert], options)
    const [tidied]: [boolean] = await task.steps([{ when: 'always', run: () => true }])
    const some: (number | string)[] = await task.steps([{ run: () => number }, wanted && { run: () => word }])
    const all: Step[] = [count, revert]
    await task.steps(all, { stopOnError: false })
    task.summary = `${some.length} ${tidied} on attempt ${task.attempt}`
    return task.blocking(() => task.index ?? 0)
  })
}

export function build(
  task: Task,
  graph: Record<string, string[]>,
  shared: MapOptions<string>,
): Promise<string[]> {
  const options: ExecOptions = {
    shell: true,
    preferLocal: true,
    keep: true,
    timeout: 1000,
    input: '',
    onLine: (line) => line.length,
  }
  const run = (name: string, each: Task) => each.exec('build', [name], { ...options, capture: true })
  return task.map(Object.keys(graph), run, {
    ...shared,
    needs: (name) => graph[name],
    nameOf: String,
    keep: true,
    retry: 1,
  })
}

export function outputOf(error: unknown): string {
  return error instanceof ExecError ? error.output : new reporter.ExecError('no', { exitCode: 1 }).output
}

export const tracked = (options: TrackOptions): number[] => [...reporter.track([1], options)]
