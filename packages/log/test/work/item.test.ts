import { TrackerGroup } from '@gaugekit/log/trackers'
import { attach } from '@gaugekit/log/worker'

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

test.each([
  [1e5, 1],
  [3e5, 0.7],
  [1e6, 1234],
])('%d equal fractions of %d reach 1, from a worker too, and not before the last', (parts, total) => {
  const root = new TrackerGroup()
  const [own, shared] = [root.newItem('own', total), root.newItem('shared', total)]
  const counters = [own, attach(shared.share())]
  const add = (count) => {
    for (const counter of counters)
      for (let part = 0; part < count; part++) counter.completeWork(total / parts)
  }
  add(parts - 1)
  expect(Math.max(own.completed(), shared.completed())).toBeLessThan(1)
  add(1)
  expect(root.completed()).toBe(1)
})
