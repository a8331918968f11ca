import { Tracker, TrackerGroup } from '@gaugekit/log/trackers'
import { createRandom, runPiped, saveProgram, seeds } from '@gaugekit/testing'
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

test('lists its latest 10,000 finished members, and an older one still counts and can reopen', () => {
  const root = new TrackerGroup()
  const [first, open] = [root.newItem('first', 1, 10_001), root.newItem('open', 1, 10_001)]
  first.finish()
  for (let index = 0; index < 20_002; index++) root.newItem(`item ${index}`, 1).finish()
  const names = () => root.trackers.map(({ name }) => name)
  expect([names().length, names().slice(0, 2), root.completed()]).toEqual([
    10_001,
    ['open', 'item 10002'],
    0.75,
  ])
  first.addWork(1)
  expect([names().slice(0, 2), root.completed()]).toEqual([['first', 'open'], 0.625])
  root.finish()
  expect([first.completed(), open.completed(), root.completed()]).toEqual([1, 1, 1])
})

test.each([false, true])('finished jobs of every kind fit a 100 MB heap (inside a step: %s)', (nested) => {
  const program = async (inStep) => {
    const log = require('@gaugekit/log')
    const loop = async (group) => {
      for (let index = 0; index < 100_000; index++) {
        await group.track(Promise.resolve())
        await group.steps([{ run() {} }])
        await group.map([1], () => {})
        group.newItem('item', 1).finish()
      }
    }
    await (inStep ? log.steps([{ run: (_, task) => loop(task) }]) : loop(log))
    console.log(log.tracker.completed())
  }
  expect(runPiped(['--max-old-space-size=100', saveProgram(program, nested)]).stdout).toBe('1\n')
})

test.each(seeds(30))('sums stay right as work finishes, rests and reopens (seed %d)', (seed) => {
  const { pick, integer, chance } = createRandom(seed)
  const groups = [new TrackerGroup()]
  const weights = new Map()
  const items = []
  const expected = (tracker) => {
    if (!tracker.trackers) return tracker.workDone / tracker.workTodo
    const sum = (of) => tracker.trackers.reduce((total, each) => total + weights.get(each) * of(each), 0)
    return sum(expected) / sum(() => 1) || 0
  }
  for (let step = 0; step < 150; step++) {
    const weight = integer(1, 4)
    if (items.length === 0 || chance(0.15)) {
      const parent = chance(0.3) ? pick(groups).newGroup('group', weight) : pick(groups)
      if (!groups.includes(parent)) weights.set(groups[groups.push(parent) - 1], weight)
      weights.set(items[items.push(parent.newItem('item', 3, weight)) - 1], weight)
    } else if (chance(0.2)) for (const item of items) item.finish()
    else pick(items)[pick(['addWork', 'completeWork'])](integer(1, 3))
    const group = pick(groups)
    if (chance(0.5)) expect(group.completed()).toBeCloseTo(expected(group), 12)
  }
})
