import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { TrackerGroup } from '@gaugekit/log/trackers'

test('a stream counts what passes through it', async () => {
  const root = new TrackerGroup()
  const stream = root.newStream('file', 8)
  const seen = []
  stream.on('change', (name, completed, from) => seen.push([name, completed, from === stream]))
  expect(await text(Readable.from(['ab', 'cd']).pipe(stream))).toBe('abcd')
  expect(seen).toEqual([0.25, 0.5, 1].map((completed) => ['file', completed, true]))
  expect(root.trackers).toEqual([stream])
})
