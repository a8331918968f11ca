import { Tracker, TrackerGroup } from '@gaugekit/log/trackers'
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
