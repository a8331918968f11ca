import { piped } from '../../support'

test('nothing is formatted or kept with maxRecordSize = 0 and no listener', () => {
  const { log } = piped()
  const value = { toString: jest.fn(() => 'value') }
  log.maxRecordSize = 0
  log.verbose('p', '%s', value)
  expect(value.toString).not.toHaveBeenCalled()
  const listener = jest.fn()
  log.on('log.verbose', listener)
  log.verbose('p', '%s', value)
  expect(listener).toHaveBeenCalledWith(expect.objectContaining({ message: 'value' }))
  expect(log.record).toEqual([])
})

test('an unknown level is an error event, and never a throw', () => {
  const { log } = piped()
  log.log('nope', 'p', 'unheard')
  const listener = jest.fn()
  log.on('error', listener)
  log.log('constructor', 'p', 'heard')
  expect(listener.mock.calls[0][0].message).toMatch(/'constructor': expected one of silly, verbose/)
})
