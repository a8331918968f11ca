import { createPipe } from '@gaugekit/testing'
import { fresh, parse, pipedReporter } from '../../support'

/** A library's own copy of the package, and an application that captures it. */
function capturing(options = {}, through = (reporter) => reporter) {
  const own = createPipe()
  const [log, library] = [fresh('@gaugekit/log'), fresh('@gaugekit/log/reporter')]
  log.configure({ stream: own.stream })
  library.configure({ stream: own.stream, env: { LANG: 'C.UTF-8' }, theme: { durations: false } })
  const app = pipedReporter(options)
  const end = through(app.reporter).captureLogs()
  ends.push(end)
  return { ...app, log, library, own, end }
}

const ends = []
afterEach(() => {
  for (const end of ends.splice(0)) end()
})

test("the logger's lines go by the reporter's level and scopes, and its events and record go on", () => {
  const { log, lines, own, end } = capturing({ debugScopes: 'db' })
  const events = []
  log.on('log', ({ message }) => events.push(message))
  log.level = 'silent'
  log.addLevel('fatal', 6000)
  log.silly('db', 'a %d', 1)
  log.http('fetch', 'b')
  log.notice('', 'c')
  log.fatal('db', 'd')
  log.write('e\n')
  end()
  log.level = 'info'
  log.info('', 'f')
  expect(lines()).toEqual(['[debug] db: a 1', 'c', '✖ db: d', 'e'])
  expect([events.length, log.record.length, own.text()]).toEqual([5, 5, 'info f\n'])
})

test('the secrets of both sides are hidden, and an error reaches the JSON', () => {
  const { log, library, reporter, records } = capturing({ format: 'json' })
  reporter.addSecret('hunter2')
  library.addSecret(/pin-\d+/)
  log.error('db', new Error('hunter2'))
  library.child({ pin: 'pin-1' }).warn('%s', 'hunter2')
  expect(records()).toMatchObject([
    { level: 'error', prefix: 'db', error: { message: '***' } },
    { level: 'warn', message: '***', fields: { pin: '***' }, run: records()[0].run },
  ])
})

test("a library's tasks lose the secrets, reach the listeners, and follow the level and the format", async () => {
  const { library, reporter, own, pipe } = capturing({ redact: ['hunter2'] })
  const states = []
  reporter.onRecord(({ task }) => states.push(`${task.name} ${task.state}`))
  await library.task('hunter2', () => {})
  reporter.configure({ level: 'warn' })
  await library.task('quiet', () => {})
  reporter.configure({ level: 'info', format: 'json' })
  await library.task('json', () => {})
  expect(own.text()).toBe('▸ ***\n✔ ***\n')
  expect(parse(pipe.text()).map(({ prefix }) => prefix)).toEqual(['json', 'json'])
  expect(states).toEqual(['***', 'quiet', 'json'].flatMap((name) => [`${name} started`, `${name} done`]))
})

test("proc-log's lines print once, even if the library shows them too", () => {
  const { log, library, lines } = capturing({ debugScopes: 'npm:fetch' }, (app) => app.scope('npm'))
  ends.push(log.captureProcLog(), library.captureProcLog())
  process.emit('log', 'http', 'fetch', 'GET /')
  expect(lines()).toEqual(['[debug] npm:fetch: GET /'])
})

test("under nest a line gets its task's name, and an instance is not captured", async () => {
  const { log, reporter, lines, own } = capturing({
    nest: true,
    progress: false,
    theme: { durations: false },
  })
  await reporter.task('Migrate', () => log.warn('db', 'slow'))
  log.createLogger({ stream: own.stream }).info('', 'mine')
  expect([lines(), own.text()]).toEqual([['▲ Migrate: db: slow', '▲ Migrate  1 warning'], 'info mine\n'])
})

test('of two default reporters that capture each other, the later one gets all', () => {
  const { library, own } = capturing()
  const other = fresh('@gaugekit/log/reporter')
  ends.push(other.captureLogs(), library.captureLogs())
  other.info('a')
  library.info('b')
  expect(own.text()).toBe('a\nb\n')
})
