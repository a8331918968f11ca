import Gauge from '@gaugekit/gauge'
import { createClock, createPipe, createTerminal } from '@gaugekit/testing'
import log from '../../../log/dist/entry/index'
import { createReporter } from '../../../log/dist/entry/reporter'
import { LABEL_ONLY } from '../support'

const COMMANDS = [
  '::error::x',
  ' \t::stop-commands::x',
  'a ##[error]x',
  'a ##vso[task.complete]',
  "##teamcity[message text='x']",
  '#\x1b[0m#[error]',
]
const OBEYED = /^\s*::|##(vso|teamcity)?\[/m

/** Every way in which a name, a prefix or a message reaches the stream. */
function sayEverywhere(text, options) {
  const reporter = createReporter(options)
  reporter.info(text)
  reporter.info({ [text]: text }, `first\n${text}`)
  const task = reporter.start(text)
  task.status = text
  task.info('line')
  const logger = log.createLogger({ ...options, progress: 'tree' })
  logger.disp.info = ''
  logger.info(text, `first\n${text}`)
  const item = logger.newItem(text, 2)
  const gauges = [{ plain: true }, { enabled: true }].map(
    (more) => new Gauge(options.stream, { ...options, ...more, template: LABEL_ONLY }),
  )
  for (const gauge of gauges) gauge.show(text)
  options.clock.tick(6000)
  for (const gauge of gauges) gauge.finish()
  item.fail(text)
  task.fail(text)
}

describe.each([{ GITHUB_ACTIONS: 'true' }, { TF_BUILD: 'True' }, { TEAMCITY_VERSION: '2025' }])(
  'under %j',
  (env) => {
    test.each(COMMANDS)('%j is inert in a pipe, on a terminal and in JSON', (text) => {
      for (const [{ stream, text: written }, format] of [
        [createPipe()],
        [createTerminal()],
        [createPipe(), 'json'],
      ]) {
        sayEverywhere(text, { stream, format, env: { ...env, CI: 'true' }, clock: createClock() })
        expect(written().replace(/\r|\x1b\[[\d?]*[A-Kh-l]/g, '\n')).not.toMatch(OBEYED)
      }
    })
  },
)

test('print and write still reach the runner, JSON keeps its values, and elsewhere nothing changes', () => {
  const { stream, text } = createPipe()
  const env = { GITHUB_ACTIONS: 'true' }
  new Gauge(stream, { env }).print('::notice::print')
  log.createLogger({ stream, env }).write('::notice::write\n')
  createReporter({ stream, env: {} }).info('::notice::elsewhere')
  createReporter({ stream, env, format: 'json' }).info('##[error]')
  const lines = text().split('\n')
  expect([...lines.slice(0, 3), JSON.parse(lines[3]).message]).toEqual([
    '::notice::print',
    '::notice::write',
    '::notice::elsewhere',
    '##[error]',
  ])
})
