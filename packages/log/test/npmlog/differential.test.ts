import { createPipe, createRandom, createTerminal, seeds, withOurBarColor } from '@gaugekit/testing'
import { fresh } from '../support'

const LEVELS = ['silly', 'verbose', 'info', 'timing', 'http', 'notice', 'warn', 'error', 'silent']
const FIRSTS = [
  'plain',
  'wrote %s in %d ms',
  '%j %%',
  'one\ntwo\r\n\nfour',
  '',
  'tab\there',
  { a: [1] },
  42,
  '%s',
]
const ARGUMENTS = ['text', -3, 1.5, null, undefined, { b: { c: 1 } }, '\x1b[31mred\x1b[39m']

/** One step of a program, as a function that can be run on either logger. */
function randomStep({ pick, list, integer, chance }) {
  const level = pick(LEVELS)
  const call = [
    pick(['', 'build', 'two words', null, 7, 'error']),
    pick(FIRSTS),
    ...list(0, 3, () => pick(ARGUMENTS)),
  ]
  const colors = ['red', 'brightBlue', 'grey', 'white', undefined]
  const style = {
    fg: pick(colors),
    bg: pick(colors),
    bold: chance(0.3),
    underline: chance(0.3),
    beep: chance(0.2),
  }
  const toggle = pick(['pause', 'resume', 'resume', 'enableColor', 'disableColor'])
  const setting = pick([
    { level },
    { heading: pick(['', 'app']) },
    { prefixStyle: style },
    { headingStyle: style },
    { maxRecordSize: integer(5, 30) },
  ])
  const rank = integer(0, 6000)
  const display = pick([undefined, '', 'CUSTOM'])
  return pick([
    (log) => log[level](...call),
    (log) => log[level](...call),
    (log) => log.log(level, ...call),
    (log) =>
      log
        .newGroup('group')
        .newItem('item', 1)
        [level](...call),
    (log) => log[toggle](),
    (log) => Object.assign(log, setting),
    (log) => log.addLevel('custom', rank, style, display),
    (log) => log.custom?.(...call),
    (log) => log.write('raw ', style),
    (log) => Object.assign(log.disp, { [level]: level.toUpperCase() }),
  ])
}

test.each(seeds(40))("a random program gives npmlog's bytes, events and records (seed %d)", (seed) => {
  const random = createRandom(seed)
  const program = random.list(80, 80, () => randomStep(random))
  const [ours, theirs] = ['@gaugekit/log', 'npmlog'].map((name) => {
    const log = fresh(name)
    const pipe = createPipe()
    const events = []
    log.stream = pipe.stream
    for (const event of ['log', 'log.warn', 'build', 'error'])
      log.on(event, (record) => events.push([event, record.id]))
    for (const step of program) step(log)
    log.resume()
    return { bytes: pipe.text(), events, record: log.record }
  })
  expect(ours).toEqual(theirs)
})

describe('with a bar', () => {
  beforeAll(() => jest.useFakeTimers())
  afterAll(() => jest.useRealTimers())

  test.each(seeds(20))("a random program leaves npmlog's screen (seed %d)", async (seed) => {
    const { pick, integer, fraction } = createRandom(seed)
    const columns = integer(50, 100)
    const subjects = ['@gaugekit/log', 'npmlog'].map((name) => {
      const log = fresh(name)
      const terminal = createTerminal({ columns })
      log.stream = terminal.stream
      log.enableColor()
      log.enableProgress()
      const items = [log.newItem('first', 50), log.newItem('second', 50, 3)]
      return { log, terminal, items }
    })
    for (let step = 0; step < 25; step++) {
      const [level, which, amount, completed] = [pick(LEVELS), integer(0, 1), integer(1, 5), fraction()]
      const toggle = pick([
        'enableUnicode',
        'disableUnicode',
        'disableColor',
        'enableColor',
        'clearProgress',
        'showProgress',
      ])
      const action = pick([
        ({ log }) => log[level]('step', 'number %d\nof many', step),
        ({ log }) => log[level]('', 'no prefix'),
        ({ items }) => items[which].completeWork(amount),
        ({ log }) => log[toggle](),
        ({ log }) => log.showProgress('named', completed),
        ({ log }) => log.gauge.show('direct', completed),
        ({ log }) => log.gauge.pulse('network'),
      ])
      for (const subject of subjects) action(subject)
      jest.advanceTimersByTime(120)
      const screens = Promise.all(
        subjects.map(({ terminal }) => terminal.styledLines().then(withOurBarColor)),
      )
      await jest.advanceTimersByTimeAsync(10)
      const [ours, theirs] = await screens
      expect([step, String(action), toggle, ours]).toEqual([step, String(action), toggle, theirs])
    }
    for (const { log } of subjects) log.disableProgress()
  })
})
