// Programs that were written against the release 59ab1d6. They are not edited: each must keep type-checking.
import reporter, {
  createReporter,
  type ExecOptions,
  type MapOptions,
  type ReporterOptions,
  type Step,
  type StepsOptions,
  type Task,
  type TaskOptions,
} from 'gaugekit/reporter'

const settings: ReporterOptions = { nest: true, theme: { spinner: ['-', '+'] } }
export const isNested: boolean | undefined = createReporter(settings) && true

const tidy: Step<string, number> = { when: 'always', run: (previous) => previous.length }
const lint: Step<string[], number> = { when: (files) => files.length > 0, run: (files) => files.length }

export async function commit(task: Task, options: StepsOptions): Promise<number> {
  const [files, count]: [string[], number | undefined] = await task.steps(
    [{ run: () => ['a.js'] }, { when: async (found) => found.length > 0, run: (found) => found.length }],
    { ...options, keep: false, signal: task.signal },
  )
  const [, linted]: [string[], number | undefined] = await task.steps([{ run: () => files }, lint])
  const [, tidied]: [string, number] = await task.steps([{ run: () => 'folder' }, tidy])
  const [, removed]: [string, string] = await task.steps([
    { run: () => 'folder' },
    { when: 'always', run: (folder) => folder.toUpperCase() },
  ])
  const [tag] = await task.steps([{ run: () => 1 }, { when: 'failure', run: (_, each) => each.exec('undo') }])
  return (count ?? 0) + (linted ?? 0) + tidied + removed.length + tag
}

export async function build(names: string[], shared: TaskOptions): Promise<string> {
  const options: MapOptions<string> = {
    stopOnError: 'finish',
    retry: { times: 2, maxDelay: 100, if: (error) => error instanceof Error },
  }
  const quiet: ExecOptions = { shell: '/bin/bash', killAfter: 100, interactive: false, color: true }
  const nothing: undefined = await reporter.exec('true', quiet)
  const unnamed: undefined[] = await reporter.map(
    names,
    (name, task) => task.exec('make', [name], quiet),
    options,
  )
  reporter.start('Serve', shared).stop()
  return reporter.exec('git', ['status', String(nothing ?? unnamed.length)], { capture: true })
}
