import Plumbing from '@gaugekit/gauge/plumbing'

test.each([
  ['percent', { done: 9999, total: 10_000 }, '99%'],
  ['percent', { done: 1, total: '4' }, '25%'],
  ['percent', { done: 29, total: 100 }, '29%'],
  ['percent', { done: 12, total: 10 }, '100%'],
  ['percent', { done: 1, total: 10, completed: 0.5 }, '50%'],
  ['percent', { done: 1, total: 10, percent: 'mine' }, 'mine'],
  ['count', { done: 999_600, total: 2e9, unit: 'bytes' }, '1.0 MB/2.0 GB'],
  ['count', { done: 3, total: 12, unit: 'files' }, '3/12 files'],
])('%s of %j is %s', (type, status, text) => {
  expect(new Plumbing({}, [{ type }], 40).show(status).split('\x1b')[0]).toBe(text)
})
