// Programs that were written against the release eafa44f. They are not edited: each must keep type-checking.
import colorSupport, { type Support } from 'gaugekit/color-support'
import Gauge, { type Options, type Status, type Template, type Theme } from 'gaugekit/gauge'
import Plumbing from 'gaugekit/gauge/plumbing'
import themes from 'gaugekit/gauge/themes'
import log, { createLogger, type LogGroup, type Logger, type MessageObject } from 'gaugekit/log'
import { Tracker, TrackerGroup } from 'gaugekit/trackers'
import { attach, type Handle } from 'gaugekit/worker'

export async function plainCalls(handle: Handle): Promise<[number, string]> {
  const support: Support | false = colorSupport({ stream: process.stderr })
  const theme: Theme = themes.newTheme({ preSubsection: support ? '›' : '>' })
  const template: Template = ['[', { type: 'section', length: '50%' }, ']']
  const gauge = new Gauge(process.stderr, { theme, template })
  gauge.show({ section: 'copy', done: 0, total: 10, unit: 'bytes' })
  gauge.advance(5)
  attach(handle).completeWork(1)
  log.configure({ progress: 'tree', redact: ['secret', /key/], file: false })
  log.on('log', (record: MessageObject) => gauge.print(record.message))
  for (const name of log.track(['a', 'b'])) log.scope('copy').info(name.toUpperCase())
  const sizes: number[] = await log.map(['a'], (name, task) => name.length + task.completed(), {
    concurrency: 2,
  })
  return log.steps([{ run: async () => sizes.length }, { name: 'word', run: (count) => count.toFixed() }])
}

export class CountingGauge extends Gauge {
  updates = 0

  constructor(options: Options) {
    super(process.stdout, options)
  }

  override advance(amount = 1): void {
    this.updates += amount
    super.advance(amount)
  }
}

export class ShoutingPlumbing extends Plumbing {
  override show(status: Status): string {
    return super.show({ ...status, section: String(status.section).toUpperCase() })
  }
}
new Gauge({ Plumbing: ShoutingPlumbing })

export class CappedTracker extends Tracker {
  override completeWork(amount: number): void {
    super.completeWork(Math.min(amount, 10))
  }
}
new TrackerGroup('all').addUnit(new CappedTracker('capped', 100), 2)

export function wrapped(logger: Logger = createLogger({ level: 'verbose' })): Logger {
  const { warn } = logger
  logger.warn = (...args: Parameters<typeof warn>) => warn(...args)
  const item = logger.newItem('item', 10)
  const completeWork = item.completeWork.bind(item)
  item.completeWork = (amount: number) => completeWork(amount * 2)
  return logger
}

export function eachInTurn<Value>(
  group: LogGroup,
  values: Value[],
  options: Parameters<LogGroup['map']>[2],
): Promise<string[]> {
  return group.map(values, (value) => String(value), { ...options, concurrency: 1 })
}
