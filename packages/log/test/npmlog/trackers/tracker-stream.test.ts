import { PassThrough, Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { TrackerGroup } from '@gaugekit/log/trackers'
import { piped } from '../../support'

test('a stream counts what passes through it', async () => {
  const root = new TrackerGroup()
  const stream = root.newStream('file', 8)
  const seen = []
  stream.on('change', (name, completed, from) => seen.push([name, completed, from === stream]))
  expect(await text(Readable.from(['ab', 'cd']).pipe(stream))).toBe('abcd')
  expect(seen).toEqual([0.25, 0.5, 1].map((completed) => ['file', completed, true]))
  expect(root.trackers).toEqual([stream])
})

test.each([
  [new Error('reset'), ['ERR! dl failed: reset', 'all: ended with failures after 0s']],
  [AbortSignal.abort().reason, ['all: stopped at 4 B/100 B after 0s']],
])('a stream whose pipeline ends with %s lets its group end', async (error, ending) => {
  const { log, lines } = piped({ progress: 'tree' })
  const group = log.newGroup('all')
  const source = new PassThrough()
  const sink = new PassThrough().on('data', () => source.destroy(error))
  source.write('abcd')
  await expect(pipeline(source, group.newStream('dl', 100), sink)).rejects.toBe(error)
  expect([group.completed(), lines().slice(1)]).toEqual([1, ending])
})
