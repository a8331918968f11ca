import { TrackerGroup } from '@gaugekit/log/trackers'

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
