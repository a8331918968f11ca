import { ignore, pipedReporter, reporterOnTerminal } from '../../support'

test.each([
  [' DEBUG ', 5],
  ['verbose', 5],
  ['Trace', 5],
  ['info', 4],
  ['warning', 2],
  ['error', 1],
  ['silent', 0],
  ['', 2],
  [undefined, 2],
])('after warn, the level %j shows %d of the five', (level, count) => {
  const { reporter, lines } = pipedReporter({ level: 'warn' })
  reporter.configure({ level })
  for (const method of ['debug', 'info', 'success', 'warn', 'error']) reporter[method]('line')
  expect(lines()).toHaveLength(count)
})

test.each([
  [{ level: 'loud' }, /level 'loud': expected one of debug, info, warn, error, silent/],
  [{ progress: 'tree' }, /progress 'tree': expected true or false/],
  [{ heading: 'app' }, /option 'heading': expected one of level, progress, stream/],
])('refuses %j, and changes nothing', (options, message) => {
  const { reporter, lines } = pipedReporter()
  expect(() => reporter.configure({ format: 'json', ...options })).toThrow(message)
  reporter.info('text')
  expect(lines()).toEqual(['text'])
})

test.each([
  [{ level: 'warn' }, ['✖ outer › bad (0ms)', '  no']],
  [{ level: 'silent' }, []],
  [{ progress: false }, ['✔ good (0.1s)', '✖ outer › bad (0ms)', '  no', '✖ outer (0ms)']],
])('with %j a terminal gets no rows, and ends with %j', async (options, lines) => {
  const { reporter, after } = reporterOnTerminal({}, options)
  const good = reporter.start('good')
  expect(await after(100)).toEqual([])
  good.finish()
  await reporter
    .task('outer', (task) => task.task('bad', () => Promise.reject(new Error('no'))))
    .catch(ignore)
  expect(await after()).toEqual(lines)
})

test.each([
  [true, { NO_COLOR: '1' }],
  [false, { FORCE_COLOR: '1' }],
])('color: %s outranks %j, and undefined changes nothing', (color, env) => {
  const { reporter, pipe } = pipedReporter({ env })
  reporter.configure({ color })
  reporter.configure({ color: undefined })
  reporter.warn('\x1b[1mlate\x1b[22m')
  expect(pipe.text().includes('\x1b')).toBe(color)
  expect(() => reporter.configure({ color: 'never' })).toThrow(/Invalid color.*true or false/)
})

test.each([
  ['silly', ['[debug] low', 'usual']],
  ['http', ['usual']],
  ['notice', ['usual']],
])("the logger's level %s works", (level, expected) => {
  const { reporter, lines } = pipedReporter({ level })
  reporter.debug('low')
  reporter.info('usual')
  expect(lines()).toEqual(expected)
})
