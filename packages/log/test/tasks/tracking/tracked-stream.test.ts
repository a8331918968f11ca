import { PassThrough, Readable, Writable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { piped, turn } from '../../support'

/** Each gives one chunk, and then stalls. */
const SOURCES = [
  [
    'a Node stream',
    () => {
      const source = new PassThrough()
      source.write('abc')
      return { source, wasEnded: () => source.destroyed }
    },
  ],
  [
    'a web stream',
    () => {
      const cancel = jest.fn()
      const source = new ReadableStream({ start: (queue) => queue.enqueue(Buffer.from('abc')), cancel })
      return { source, wasEnded: () => cancel.mock.calls.length > 0 }
    },
  ],
]
const sink = (write = (done) => done()) => new Writable({ write: (_chunk, _encoding, done) => write(done) })
async function* passOn(chunks) {
  yield* chunks
}

describe.each(SOURCES)('%s that stalls', (_, stalled) => {
  function download() {
    const { log, lines } = piped({ progress: 'tree' })
    const { source, wasEnded } = stalled()
    const tracked = log.track(source, { name: 'dl', unit: 'bytes', total: 10 })
    return { tracked, outcome: async () => (await turn()) ?? [wasEnded(), ...lines().slice(1)] }
  }

  test.each([[[]], [[passOn]]])('is ended by an abort of its pipeline (through %p)', async (between) => {
    const { tracked, outcome } = download()
    const controller = new AbortController()
    const file = sink((done) => done() ?? setImmediate(() => controller.abort()))
    await expect(pipeline(tracked, ...between, file, { signal: controller.signal })).rejects.toMatchObject({
      name: 'AbortError',
    })
    expect(await outcome()).toEqual([true, 'dl: stopped at 3 B/10 B after 0s'])
  })

  test('is ended by a sink that fails', async () => {
    const { tracked, outcome } = download()
    const file = sink((done) => setImmediate(() => done(new Error('disk full'))))
    await expect(pipeline(tracked, file)).rejects.toThrow('disk full')
    expect(await outcome()).toEqual([true, 'ERR! dl failed: disk full', 'dl: ended with failures after 0s'])
  })

  test('is ended by return(), although a read is waiting', async () => {
    const { tracked, outcome } = download()
    await tracked.next()
    tracked.next().catch(() => {})
    await tracked.return()
    expect(await outcome()).toEqual([true, 'dl: stopped at 3 B/10 B after 0s'])
  })
})

test.each([
  [Readable, []],
  [Readable, [passOn]],
  [ReadableStream, []],
  [ReadableStream, [passOn]],
])('a pipeline gets all of a tracked %p (through %p)', async (kind, between) => {
  const { log, lines } = piped({ progress: 'tree' })
  const file = new PassThrough()
  const source = kind.from(['ab', 'cd'].map((text) => Buffer.from(text)))
  const [, bytes] = await Promise.all([
    pipeline(log.track(source, { name: 'dl' }), ...between, file),
    buffer(file),
  ])
  expect([String(bytes), lines().at(-1)]).toEqual(['abcd', 'dl: 100%, done in 0s'])
})

test("a pipeline hears of its source's error while the sink is not asking", async () => {
  const source = new PassThrough()
  source.write(Buffer.alloc(1e6))
  const file = sink(() => setImmediate(() => source.destroy(new Error('reset'))))
  await expect(pipeline(piped().log.track(source), file)).rejects.toThrow('reset')
})
