import { Readable } from 'node:stream'
import { runPiped, saveProgram } from '@gaugekit/testing'
import { deferred, piped, pipedReporter, reporterOnTerminal, turn } from '../../support'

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

  test('with stopOnError: false runs everything, and rejects with every error in order', async () => {
    const gates = [0, 1, 2, 3].map(deferred)
    const mapping = piped().log.map(gates, (gate) => gate.promise, { concurrency: 2, stopOnError: false })
    const caught = mapping.catch((error) => error)
    for (const [index, how] of [
      [1, 'reject'],
      [2, 'resolve'],
      [0, 'reject'],
      [3, 'resolve'],
    ]) {
      gates[index][how](`error ${index}`)
      await turn()
    }
    expect(await caught).toMatchObject({
      name: 'AggregateError',
      message: '2 of 4 failed',
      errors: ['error 0', 'error 1'],
    })
  })

  test('weighs each value by sizeOf, from the start', async () => {
    const { log } = piped()
    const sizeOf = jest.fn((size) => size)
    const seen = await log.map([60, 0, 30n, 10], () => log.tracker.completed(), { concurrency: 1, sizeOf })
    expect(seen).toEqual([0, 0.6, 0.6, 0.9].map((share) => expect.closeTo(share, 9)))
    expect(sizeOf).toHaveBeenCalledTimes(4)
  })

  test.each([{ sizeOf: 3 }, { stopOnError: 'no' }])('refuses %j', async (options) => {
    await expect(piped().log.map([1], () => {}, options)).rejects.toThrow(`Invalid ${Object.keys(options)}`)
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

test.each([
  ['shrinks', (values) => values.pop(), [1, 2]],
  ['grows', (values) => values.length < 4 && values.push(4), [1, 2, 3, 4]],
])('an array that %s meanwhile has a result for each value that ran', async (_, change, results) => {
  const values = [1, 2, 3]
  const run = (value) => (value === 1 ? change(values) && value : value)
  expect(await pipedReporter().reporter.map(values, run, { concurrency: 1 })).toEqual(results)
})

test('members count by their weights', async () => {
  const { reporter, after } = reporterOnTerminal()
  const last = deferred()
  const running = reporter.map([1, 2, 3, 4], (size) => size === 4 && last.promise, {
    name: 'All',
    sizeOf: (size) => size,
  })
  expect(await after(1100)).toEqual(['* All  ━━━━━━╸────   60%  3/4', '└ * 4  1s'])
  last.resolve()
  await running
  expect(await after()).toEqual(['✔ All  4/4  1.1s'])
})

test('a member that is used after its end is counted once, and its task works', async () => {
  const { reporter, lines } = pipedReporter()
  let first
  const job = (value, task) => {
    first ??= task
    if (value === 'b') first.fail(new Error('too late')) ?? first.warn('late')
  }
  await reporter.map(['a', 'b'], job, { name: 'All', concurrency: 1 })
  await first.task('Later', () => {})
  expect(lines()).toEqual(['▸ All', '▲ a: late', '✔ All  2/2 (0ms)', '▸ Later', '✔ Later (0ms)'])
})

test("with stopOnError: 'finish', running members finish, and no new one starts", async () => {
  const { reporter, lines } = pipedReporter()
  const publish = async (name, task) => {
    if (name === 'a') throw new Error('first')
    await turn()
    task.signal.throwIfAborted()
    if (name === 'c') throw new Error('second')
  }
  const options = { concurrency: 3, stopOnError: 'finish', keep: true, name: 'All' }
  await expect(reporter.map([...'abcd'], publish, options)).rejects.toThrow('first')
  expect(lines().flatMap((line) => line.match(/^[✔✖↓■] All › .( {2}skipped: not run)?/)?.[0] ?? [])).toEqual([
    '✖ All › a',
    '✔ All › b',
    '✖ All › c',
    '↓ All › d  skipped: not run',
  ])
})

test('a source that throws ends the map with its error, once its members have finished', async () => {
  const { reporter } = pipedReporter()
  const error = new Error('cannot list')
  function* source() {
    yield 'a'
    throw error
  }
  const finished = []
  await expect(reporter.map(source(), (value) => turn().then(() => finished.push(value)))).rejects.toBe(error)
  expect(finished).toEqual(['a'])
})
