import { Readable } from 'node:stream'
import { runPiped, saveProgram } from '@gaugekit/testing'
import { deferred, piped, turn } from './support'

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

describe('map', () => {
  test('keeps to its concurrency, pulls lazily, and gives results in order', async () => {
    const { log } = piped()
    const gates = [0, 1, 2, 3].map(deferred)
    let pulled = 0
    function* values() {
      while (pulled < 4) yield pulled++
    }
    const results = log.map(values(), (value) => gates[value].promise, { concurrency: 2, total: 4 })
    await turn()
    expect(pulled).toBe(2)
    gates[1].resolve('b')
    await turn()
    expect([pulled, log.tracker.completed(), log.tracker.trackers[0].trackers.length]).toEqual([3, 0.25, 2])
    for (const index of [3, 2, 0]) gates[index].resolve('abcd'[index])
    expect(await results).toEqual(['a', 'b', 'c', 'd'])
    expect(log.tracker.completed()).toBe(1)
  })

  test.each(['an error', 'an abort'])('after %s starts nothing, waits, then rejects', async (kind) => {
    const { log } = piped()
    const controller = new AbortController()
    const gates = [0, 1, 2].map(deferred)
    const callback = jest.fn((gate) => gate.promise)
    const settled = jest.fn()
    const first = new Error('first')
    log.map(gates, callback, { concurrency: 2, signal: controller.signal }).catch(settled)
    if (kind === 'an abort') controller.abort(first)
    gates[0].reject(kind === 'an abort' ? new Error('later') : first)
    await turn()
    expect(settled).not.toHaveBeenCalled()
    gates[1].reject(new Error('later'))
    await turn()
    expect([settled.mock.calls, callback.mock.calls.length]).toEqual([[[first]], 2])
  })

  test('stops at a callback that throws at once, and closes the source', async () => {
    const { log } = piped()
    const source = (function* () {
      yield* ['{', '1', '2']
    })()
    const callback = jest.fn(JSON.parse)
    await expect(log.map(source, (text) => callback(text))).rejects.toThrow(/JSON/)
    expect([callback.mock.calls.length, source.next().done]).toEqual([1, true])
  })

  test('takes an async source, and an abort ends the wait for one that is stuck', async () => {
    const { log } = piped()
    expect(await log.map(Readable.from([1, 2]), (value) => value * 2)).toEqual([2, 4])
    expect(await log.map([], () => 1)).toEqual([])
    const stuck = new Readable({ read() {} })
    await expect(log.map(stuck, () => {}, { signal: AbortSignal.timeout(1) })).rejects.toMatchObject({
      name: 'TimeoutError',
    })
  })

  test.each([0, -1, 1.5, Number.NaN, '4', null])('refuses a concurrency of %j', async (concurrency) => {
    await expect(piped().log.map([1], () => {}, { concurrency })).rejects.toThrow(
      /concurrency .*: expected a whole number/,
    )
  })

  test('runs a million generated values in a 96 MB heap', () => {
    const program = async () => {
      const log = require('@gaugekit/log').createLogger({ progress: 'tree' })
      function* values() {
        for (let value = 0; value < 1e6; value++) yield value
      }
      const results = await log.map(values(), async (value) => value * 2, { name: 'double' })
      console.log(results.length, results.at(-1))
    }
    expect(runPiped(['--max-old-space-size=96', saveProgram(program)]).stdout).toBe('1000000 1999998\n')
  })
})

describe('steps', () => {
  test('hand each result to the next, skip what is falsy, and count by weight', async () => {
    const { log } = piped()
    const results = await log.steps([
      { name: 'first', weight: 3, run: () => 20 },
      false,
      { name: 'second', run: async (previous) => [previous, log.tracker.completed()] },
    ])
    expect([results, log.tracker.completed()]).toEqual([[20, [20, 0.75]], 1])
  })

  test('stop at a failure, which gets one line however deep it lay', async () => {
    const { log, lines } = piped({ progress: 'tree' })
    const later = jest.fn()
    const run = (_, task) => task.map(['a.json'], () => Promise.reject(new Error('bad')))
    await expect(log.steps([{ name: 'read', run }, { run: later }])).rejects.toThrow('bad')
    expect(later).not.toHaveBeenCalled()
    expect(lines().slice(1)).toEqual(['ERR! a.json failed: bad', 'total: ended with failures after 0s'])
  })

  test('are checked before any runs', async () => {
    const run = jest.fn()
    await expect(piped().log.steps([{ run }, { name: 'no run' }])).rejects.toThrow(/step { name: 'no run' }/)
    expect(run).not.toHaveBeenCalled()
  })
})
