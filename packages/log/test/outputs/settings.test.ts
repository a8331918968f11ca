import log from '@gaugekit/log'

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
