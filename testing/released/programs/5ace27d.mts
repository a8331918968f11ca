// Programs that were written against the release 5ace27d. They are not edited: each must keep type-checking.
import Gauge from 'gaugekit/gauge'
import reporter, {
  type Column,
  createReporter,
  type Figures,
  type ReporterOptions,
  type Task,
  type Theme,
} from 'gaugekit/reporter'

const mebibytes: Column = ({ done = 0 }: Figures) => `${(done / 2 ** 20).toFixed(1)} MiB`
const theme: Theme = { bar: 'blocks', columns: ['bar', 'count', mebibytes, (_, task) => task.status] }
const settings: ReporterOptions = { nest: 'strict', theme, file: 'debug.log', redact: [/token/] }
export const file: string | false | undefined = settings.file
export const figures: Figures = {
  done: 1,
  total: 2,
  unit: 'files',
  completed: 0.5,
  rate: undefined,
  eta: undefined,
  elapsed: 0,
}

export async function release(task: Task, capture: boolean): Promise<string | undefined> {
  task.defer(() => {})
  task.defer('Delete the tag', (each) => each.exec('git', ['tag', '-d', 'v1']), { when: 'failure' })
  const answer: string = await task.prompt(async ({ signal }) => (signal.aborted ? Symbol() : 'yes'))
  await reporter.map([answer], (name, member) => member.exec('make', [name], { print: true }), {
    unit: 'targets',
  })
  return createReporter(settings).exec('git', ['status'], { capture })
}

const options: Gauge.Options = { theme: { rate: ({ done }) => done }, plain: true }
new Gauge(options).show({ section: 'Copy', done: 1, total: 2, eta: 'soon', bytes: 7 })
