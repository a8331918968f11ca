import { Readable } from 'node:stream'
import { piped } from '../../support'

describe('track', () => {
  test.each([
    ['an array', [1, 2, 3, 4]],
    ['a set', new Set([1, 2, 3, 4])],
  ])('counts %s as each value is done with', (_, source) => {
    const { log } = piped()
    const seen = []
    for (const value of log.track(source)) seen.push([value, log.tracker.completed()])
    expect(seen).toEqual([
      [1, 0],
      [2, 0.25],
      [3, 0.5],
      [4, 0.75],
    ])
    expect(log.tracker.completed()).toBe(1)
  })

  test('pulls no faster than its reader, and passes a break to the source', () => {
    const { log } = piped()
    const events = []
    function* source() {
      try {
        for (let value = 0; ; value++) yield events.push(`made ${value}`) && value
      } finally {
        events.push('closed')
      }
    }
    for (const value of log.track(source())) if (events.push(`read ${value}`) > 3) break
    expect(events).toEqual(['made 0', 'read 0', 'made 1', 'read 1', 'closed'])
    expect(log.tracker.completed()).toBe(1)
  })

  test.each([
    ['a Node stream', () => Readable.from([Buffer.from('ab'), 'é', Buffer.from('cdef')])],
    ['a web stream', () => ReadableStream.from([new Uint8Array(2), new Uint8Array(2), new Uint8Array(4)])],
  ])('counts the bytes of %s', async (_, source) => {
    const { log } = piped()
    const seen = []
    for await (const _chunk of log.track(source(), { total: 8, unit: 'bytes' }))
      seen.push(log.tracker.completed())
    expect(seen).toEqual([0.25, 0.5, expect.closeTo(1)])
    expect([seen[2] < 1, log.tracker.completed()]).toEqual([true, 1])
  })

  test.each(['latin1', 'hex', 'base64', 'base64url', 'utf16le', 'utf8'])(
    'counts the bytes behind %s',
    async (encoding) => {
      const { log } = piped()
      const source = new Readable({ encoding, read() {} })
      source.push(Buffer.from('ééé'))
      await log.track(source, { total: 12, unit: 'bytes' }).next()
      expect(log.tracker.completed()).toBe(0.5)
    },
  )

  test('ends a stream on a break, and passes its error on', async () => {
    const { log, lines } = piped()
    const stream = Readable.from(['a', 'b'])
    for await (const _chunk of log.track(stream)) break
    expect(stream.destroyed).toBe(true)
    const broken = new Readable({ read: () => broken.destroy(new Error('reset')) })
    await expect(log.track(broken).next()).rejects.toThrow('reset')
    expect([log.tracker.completed(), lines()]).toEqual([1, []])
  })

  test('settles as its promise does', async () => {
    const { log } = piped()
    expect(await log.track(Promise.resolve('value'))).toBe('value')
    await expect(log.track(Promise.reject(new Error('no')))).rejects.toThrow('no')
    expect(() => log.track(42)).toThrow(/source 42: expected an iterable/)
  })
})

describe.each([
  ['an iterator', (iterator) => ({ [Symbol.iterator]: () => iterator })],
  ['an async iterator', (iterator) => ({ [Symbol.asyncIterator]: () => iterator })],
])('an error that is thrown into %s', (_, iterableOf) => {
  const error = new Error('no')
  const next = () => ({ done: false, value: 1 })

  test('reaches its source, which may go on', async () => {
    const source = iterableOf({ next, throw: (value) => ({ done: false, value }) })
    const tracked = piped().log.track(source)
    await tracked.next()
    expect(await tracked.throw(error)).toEqual({ done: false, value: error })
  })

  test('closes a source that cannot take it, and fails the work', async () => {
    const { log, lines } = piped({ progress: 'tree' })
    const close = jest.fn(() => ({ done: true }))
    const tracked = log.track(iterableOf({ next, return: close }), { name: 'read' })
    await tracked.next()
    await expect((async () => tracked.throw(error))()).rejects.toBe(error)
    expect(close).toHaveBeenCalledTimes(1)
    expect(lines()).toContain('ERR! read failed: no')
  })
})

test('taking the first value of a tracked array closes the iterator', () => {
  const tracked = piped().log.track([1, 2, 3])
  const [first] = tracked
  expect([first, [...tracked]]).toEqual([1, []])
})
