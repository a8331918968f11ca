import colorSupport, { capabilities } from '@gaugekit/color-support'
import Gauge, { type Gauge as Named, type Status, type Theme } from '@gaugekit/gauge'
import Plumbing from '@gaugekit/gauge/lib/plumbing'
import { createTerminal } from '@gaugekit/gauge/testing'
import ThemeSet from '@gaugekit/gauge/theme-set'
import themes from '@gaugekit/gauge/themes'
import GaugeV1 from '@gaugekit/gauge/v1'
import log, { createLogger, info, type Logger } from '@gaugekit/log'
import reporter, { createReporter, type Task } from '@gaugekit/log/reporter'
import { type Tracker, TrackerGroup } from '@gaugekit/log/trackers'
import { attach } from '@gaugekit/log/worker'

/** Compiles only if the value has exactly this type, and so not if it is `any`. */
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: (<T>() => T extends Actual ? 1 : 2) extends <T>() => T extends Expected ? 1 : 2 ? [] : [never]
) => void

is<0 | 1 | 2 | 3>()(colorSupport({ alwaysReturn: true }).level)
is<boolean>()(capabilities().unicode)

const theme: Theme = themes.newTheme({ size: (values, _theme, width) => `${values.section}`.slice(0, width) })
using gauge: Named = new Gauge(process.stderr, { theme, themes: new ThemeSet() })
gauge.show({ section: 'file', done: 0, total: 10, unit: 'bytes' } satisfies Status)
is<string>()(new Plumbing(theme, ['[', { type: 'size', length: '50%' }], 40).show({}))
is<number>()(await Gauge.suspend(async () => 1))
new GaugeV1({ theme: GaugeV1.ascii }).show('name', 0.5)

const logger: Logger = createLogger({ progress: 'tree', redact: ['secret', /key/], stream: process.stdout })
info('prefix', 'message')
logger.scope('db').info('%d rows', 3)
for (const value of log.track(new Set(['a']))) is<string>()(value)
for await (const chunk of log.track(new ReadableStream<number>())) is<number>()(chunk)
is<string>()(await log.track(Promise.resolve('value')))
is<number[][]>()(
  await log.map(['a'], (name, task) =>
    task.map([name], (each, inner) => each.length + inner.newItem().workDone),
  ),
)
is<[number, string]>()(await log.steps([{ run: async () => 1 }, { run: (previous) => previous.toFixed() }]))
is<(number | string)[]>()(
  await log.steps([
    { run: () => 1 },
    Math.random() > 0.5 && { run: (_, task) => task.completed().toFixed() },
  ]),
)
await log.map([1], (_, task) => task.info('prefix', 'from a task'))
await log.steps([
  { run: async (_, task) => task.map([1], String) },
  Math.random() > 0.5 && { name: 'maybe', run: (_previous, task) => task.finish() },
  { run: (_previous, task) => task.warn('prefix', 'last') },
])
const item: Tracker = new TrackerGroup()
  .newItem('item', 2)
  .on('change', (_name, completed) => is<number>()(completed))
attach(item.share()).completeWork(1)

const db = createReporter({ ...createTerminal().options, level: process.env.LOG_LEVEL }).child({ db: 'main' })
using thinking: Task = db.start('Thinking', { total: 10n })
thinking.done = 5n
is<number>()(thinking.done)
is<number | undefined>()(await reporter.task('Count', async (task) => (task.done ? task.skip() : Math.PI)))
is<string[]>()(await reporter.map([1], (size, task) => task.name.repeat(size), { sizeOf: (size) => size }))
gauge.show({ done: 5n, total: 10n })

// @ts-expect-error: no such method
reporter.wran('misspelt')
// @ts-expect-error: no such method
thinking.completeWork(1)
// @ts-expect-error: not a style of progress
log.configure({ progress: true })
// @ts-expect-error: not a number
gauge.advance('1')
