import { readFileSync } from 'node:fs'
import { scratchFolder } from '@gaugekit/testing'
import { parse, pipedReporter, turn } from '../../support'

test("a listener gets what the file gets, a command's output included, until it is ended", async () => {
  const file = `${scratchFolder()}/debug.log`
  const { reporter } = pipedReporter({ file, stream: null, level: 'error', redact: ['hunter2'] })
  const records = []
  const end = reporter.onRecord((record) => records.push(record))
  reporter.debug({ key: 'hunter2', big: 1n }, new Error('odd'))
  await reporter.task('Say', (task) => task.exec('echo', ['hunter2']))
  const inFile = parse(readFileSync(file, 'utf8'))
  end()
  reporter.error('later')
  expect(records).toEqual(inFile)
  expect(records.map(({ level, message }) => `${level} ${message}`)).toEqual([
    'debug odd',
    'info started',
    'output ***',
    'success done',
  ])
})

test('its level is its own, and isEnabled knows of it', () => {
  const { reporter } = pipedReporter({ stream: null })
  const messages = []
  expect(reporter.isEnabled('error')).toBe(false)
  reporter.onRecord(({ message }) => messages.push(message), { level: 'warn' })
  reporter.info('no')
  reporter.warn('yes')
  expect([messages, reporter.isEnabled('info'), reporter.isEnabled('warn')]).toEqual([['yes'], false, true])
})

test.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', async () => JSON.parse('{')],
])('one that %s gives one warning, and goes on getting records', async (_, fail) => {
  const { reporter, lines } = pipedReporter()
  const listener = jest.fn(fail)
  reporter.onRecord(listener)
  reporter.info('one')
  await turn()
  reporter.info('two')
  await turn()
  expect(lines()).toEqual(['one', expect.stringMatching(/^▲ A listener of onRecord has thrown: /), 'two'])
  expect(listener).toHaveBeenCalledTimes(2)
})

test('listeners that log, at once or later, make no loop', async () => {
  const { reporter, lines } = pipedReporter()
  reporter.onRecord(() => reporter.info('at once'))
  reporter.onRecord(() => turn().then(() => reporter.info('later')))
  reporter.info('first')
  for (let turns = 0; turns < 10; turns++) await turn()
  expect(lines()).toEqual(['first', 'at once', 'later', 'later', 'at once'])
})

test('a listener that changes its record changes no later one', () => {
  const { reporter } = pipedReporter({ stream: null })
  const seen = []
  reporter.onRecord(({ fields }) => seen.push(fields.count++))
  const child = reporter.child({ count: 1 })
  child.info('a')
  child.info('b')
  expect(seen).toEqual([1, 1])
})

test.each([[['text']], [[() => {}, { level: 'loud' }]], [[() => {}, { lvl: 'warn' }]]])(
  '%p is refused',
  (args) => {
    expect(() => pipedReporter().reporter.onRecord(...args)).toThrow(/^Invalid (listener|level|option)/)
  },
)
