import Plumbing from '@gaugekit/gauge/plumbing'

test.each([
  ['percent', { done: 9999, total: 10_000 }, '99%'],
  ['percent', { done: 1, total: '4' }, '25%'],
  ['percent', { done: 29, total: 100 }, '29%'],
  ['percent', { done: 12, total: 10 }, '100%'],
  ['percent', { done: 1, total: 10, completed: 0.5 }, '50%'],
  ['percent', { done: 1, total: 10, percent: 'mine' }, 'mine'],
  ['count', { done: 999_600, total: 2e9, unit: 'bytes' }, '1.0 MB/2.0 GB'],
  ['count', { done: 18_518_505, total: 250_000_000 }, '18.5M/250M'],
  ['count', { done: 249_999_999, total: 250_000_000 }, '249M/250M'],
  ['count', { done: 12, total: 1_000_000 }, '12/1.0M'],
  ['count', { done: 12_345, total: 99_999 }, '12345/99999'],
  ['count', { done: 123_456 }, '123k'],
  ['count', { done: 0.4, total: 0.9, unit: 'GB' }, '0.4/0.9 GB'],
  ['count', { done: 0, total: 0.25 }, '0.00/0.25'],
  ['count', { done: 0.29, total: 0.75 }, '0.29/0.75'],
  ['count', { done: 0.45, total: 2, unit: 'GB' }, '0.4/2 GB'],
  ['count', { done: 2.5, total: 10 }, '2/10'],
  ['count', { done: 3, total: 12, unit: 'files' }, '3/12 files'],
])('%s of %j is %s', (type, status, text) => {
  expect(new Plumbing({}, [{ type }], 40).show(status).split('\x1b')[0]).toBe(text)
})
