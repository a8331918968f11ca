import { once } from 'node:events'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { Worker } from 'node:worker_threads'
import { Tracker, TrackerGroup } from '@gaugekit/log/trackers'
import { attach } from '@gaugekit/log/worker'
import { createRandom } from '@gaugekit/testing'
import original from 'are-we-there-yet'

test("a group's sum is right as soon as an item is added, at every level", () => {
  const root = new TrackerGroup('root')
  const group = root.newGroup('group')
  group.newItem('first', 1).finish()
  const heard = []
  root.on('change', (...args) => heard.push(args))
  group.newItem('second', 1)
  expect(root.completed()).toBe(0.5)
  expect(heard).toEqual([['second', 0.5, root]])
})

test('sums do not drift, and finished work reads exactly 1', () => {
  const { fraction, pick } = createRandom(1)
  const root = new TrackerGroup()
  const items = Array.from({ length: 300 }, () => root.newItem('item', 7, 0.1 + fraction()))
  const tiny = root.newItem('tiny', 3, 1e-9)
  tiny.completeWork(1)
  const start = root.completed()
  for (let step = 0; step < 100_000; step++) {
    pick(items).completeWork(fraction() * 4 - 2)
    root.completed()
  }
  for (const item of items) item.completeWork(-7)
  expect(root.completed() / start).toBeCloseTo(1, 12)
  for (const item of items) item.completeWork(7)
  expect(root.completed()).toBeLessThan(1)
  for (let tenth = 0; tenth < 20; tenth++) tiny.completeWork(0.1)
  expect(root.completed()).toBe(1)
})

test('an update and a read look at no sibling', () => {
  const root = new TrackerGroup()
  const sibling = root.addUnit(new original.Tracker('sibling', 2))
  const item = root.newItem('item', 100)
  sibling.completeWork(1)
  root.on('change', () => {})
  const looks = jest.spyOn(sibling, 'completed')
  item.completeWork(50)
  expect(root.completed()).toBe(0.5)
  expect(looks).not.toHaveBeenCalled()
})

test.each(['on', 'once', 'addListener', 'prependListener', 'prependOnceListener'])(
  'a listener added with %s in the middle of fast updates hears the next',
  (method) => {
    const root = new TrackerGroup()
    const item = root.newGroup().newItem('item', 10)
    for (let step = 0; step < 4; step++) item.completeWork(1)
    const listener = jest.fn()
    root[method]('change', listener)
    item.completeWork(1)
    expect(listener.mock.calls).toEqual([['item', 0.5, root]])
  },
)

test('a tracker can be in two groups', () => {
  const item = new Tracker('shared', 4)
  const groups = [new TrackerGroup(), new TrackerGroup()]
  groups[0].addUnit(item)
  item.completeWork(1)
  groups[1].addUnit(item)
  item.completeWork(1)
  groups[1].completed()
  item.completeWork(1)
  expect(groups.map((group) => group.completed())).toEqual([0.75, 0.75])
})

test('a cycle is refused', () => {
  const root = new TrackerGroup('root')
  const inner = root.newGroup('outer').newGroup('inner')
  expect(() => inner.addUnit(root)).toThrow(/"root" to a tree that already includes it/)
  expect(() => root.addUnit(root)).toThrow(/already includes it/)
  expect(inner.nameInTree()).toBe('root/outer/inner')
})

test('groups nest 1,000 deep, and no deeper', () => {
  const root = new TrackerGroup()
  let group = root
  for (let depth = 0; depth < 1000; depth++) group = group.newGroup()
  group.newItem('leaf', 2).completeWork(1)
  expect(root.completed()).toBe(0.5)
  expect(root.debug().split('\n')).toHaveLength(1003)
  expect(() => group.newGroup()).toThrow(
    expect.objectContaining({ name: 'RangeError', message: expect.stringContaining('1000') }),
  )
  expect(() => new TrackerGroup().addUnit(root)).toThrow(/1000/)
  root.finish()
  expect(root.completed()).toBe(1)
})

test('odd amounts change nothing, and numbers in strings count', () => {
  const root = new TrackerGroup()
  const item = root.newItem('item', '10', Number.NaN)
  item.completeWork('5')
  for (const odd of [Number.NaN, undefined, null, {}, Infinity, Symbol('s')]) {
    item.completeWork(odd)
    item.addWork(odd)
  }
  expect([item.workDone, item.workTodo, root.completed()]).toEqual([5, 10, 0.5])
  item.completeWork(-99)
  expect(root.completed()).toBe(0)
})

test('a stream counts what passes through it', async () => {
  const root = new TrackerGroup()
  const stream = root.newStream('file', 8)
  const seen = []
  stream.on('change', (name, completed, from) => seen.push([name, completed, from === stream]))
  expect(await text(Readable.from(['ab', 'cd']).pipe(stream))).toBe('abcd')
  expect(seen).toEqual([0.25, 0.5, 1].map((completed) => ['file', completed, true]))
  expect(root.trackers).toEqual([stream])
})

describe('worker threads', () => {
  const inWorker = (handle, body) =>
    new Worker(
      `const item = require(${JSON.stringify(require.resolve('@gaugekit/log/worker'))})
        .attach(require('node:worker_threads').workerData); (${body})(item)`,
      { eval: true, workerData: handle },
    )

  test('add up exactly, above 2^32, and show in every group', async () => {
    const root = new TrackerGroup()
    const item = root.newGroup().newItem('hash', 2 ** 40)
    const work = (shared) => {
      for (let step = 0; step < 2 ** 16; step++) shared.completeWork(2 ** 22)
    }
    const workers = [inWorker(item.share(), work), inWorker(item.share(), work)]
    expect(root.completed()).toBeLessThanOrEqual(0.5)
    await Promise.all(workers.map((worker) => once(worker, 'exit')))
    expect([root.completed(), item.workDone]).toEqual([0.5, 2 ** 39])
    item.completeWork(2 ** 38)
    attach(item.share()).completeWork(2 ** 38)
    expect(root.completed()).toBe(1)
  })

  test('leave the count as it was when they die', async () => {
    const item = new Tracker('hash', 4)
    await once(
      inWorker(item.share(), (shared) => {
        shared.completeWork(1)
        throw new Error('died')
      }),
      'error',
    )
    expect(item.completed()).toBe(0.25)
  })

  test('need a real handle', () => {
    expect(() => attach({})).toThrow(/item\.share\(\)/)
  })
})
