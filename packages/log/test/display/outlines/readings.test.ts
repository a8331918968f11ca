import { deferred, onTerminal, turn } from '../../support'

const figuresOf = (row) => row.replace(/^.*[█·] +/, '').split(/ {2,}/)

test('a group of downloads shows their bytes and their rate, until a member counts something else', async () => {
  const { log, clock, nextFrame } = onTerminal()
  const group = log.newGroup('all')
  const streams = [1, 1, 2, 4].map((size) => group.newStream('dl', size * 1e6))
  streams[0].tracker.completeWork(1e6)
  streams[0].finish()
  for (let step = 0; step < 20; step++) {
    clock.tick(0)
    clock.block(100)
    for (const stream of streams.slice(1)) stream.tracker.completeWork(20_000)
  }
  expect(figuresOf((await nextFrame())[0]).slice(0, 3)).toEqual([
    '27%',
    '2.2 MB/8.0 MB',
    expect.stringMatching(/^6[0-2]\d kB\/s$/),
  ])
  group.newItem('files', 10)
  expect(figuresOf((await nextFrame())[0])[1]).toBe('1/5')
})

test.each([
  [{}, '1.0 MB'],
  [{ sizeOf: (size) => size }, '1.0 MB/7.0 MB'],
])('a map of downloads with %p shows %s before all have started', async (options, count) => {
  const { log, nextFrame } = onTerminal()
  const download = (size, task) => {
    if (size === 2e6) task.newStream(undefined, size).tracker.completeWork(1e6)
    return deferred().promise
  }
  log.map([2e6, 1e6, 4e6], download, { name: 'all', concurrency: 2, ...options })
  await turn()
  expect(figuresOf((await nextFrame())[0])[1]).toBe(count)
})
