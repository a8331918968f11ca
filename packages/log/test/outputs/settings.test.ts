import log from '@gaugekit/log'
import { runPiped, saveProgram } from '@gaugekit/testing'

test.each([
  [{}, true, true],
  [{ CI: '1', TERM: 'odd' }, true, true],
  [{ NO_COLOR: '1' }, true, false],
  [{ TERM: 'dumb', COLORTERM: 'truecolor' }, true, false],
  [{}, false, false],
  [{ FORCE_COLOR: '1' }, false, true],
])('under %j with isTTY %s, colour is %s', (env, isTTY, color) => {
  expect(log.createLogger({ env, stream: { isTTY, write() {} } }).useColor()).toBe(color)
})

test('localTime changes the text of both interfaces, and not their JSON', () => {
  const program = saveProgram(() => {
    for (const name of ['@gaugekit/log', '@gaugekit/log/reporter']) {
      require(name).configure({ timestamps: true, localTime: true })
      require(name).info('', 'text')
      require(name).configure({ format: 'json' })
      require(name).info('', 'json')
    }
  })
  const zones = runPiped(program, { env: { TZ: 'Asia/Tokyo' } }).stderr.match(/(?<=\.\d{3})(Z|\+09:00)/g)
  expect(zones).toEqual(['+09:00', 'Z', '+09:00', 'Z'])
})

test('addSecret turns redaction on, and its secrets outlast a new list', () => {
  const logger = log.createLogger({ stream: null })
  logger.addSecret('first')
  logger.configure({ redact: ['listed'] })
  logger.configure({ redact: ['other'] })
  logger.addSecret(/sec\d/)
  logger.info('', 'first listed other sec2 token=abc')
  expect(logger.record[0].message).toBe('*** listed *** *** token=***')
  expect(() => logger.addSecret(undefined)).toThrow(
    /^Invalid secret undefined: expected a string or a RegExp/,
  )
})
