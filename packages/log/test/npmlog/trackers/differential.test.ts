import trackers from '@gaugekit/log/trackers'
import { createRandom, seeds } from '@gaugekit/testing'
import originalTrackers from 'are-we-there-yet'

test.each(seeds(60))("a random tracker tree has are-we-there-yet's sums and events (seed %d)", (seed) => {
  const [ours, theirs] = [trackers, originalTrackers].map(({ TrackerGroup }) => {
    const { pick, integer, chance } = createRandom(seed)
    const groups = [new TrackerGroup('root')]
    const items = []
    const events = []
    const sums = []
    for (let index = 0; index < 20; index++) {
      const parent = pick(groups)
      if (chance(0.3)) groups.push(parent.newGroup(`group ${index}`, integer(0, 4)))
      else
        items.push(parent.newItem(chance(0.8) ? `item ${index}` : undefined, integer(0, 20), integer(0, 4)))
    }
    const round = (value) => Number(value.toFixed(9))
    const listenTo = (tracker) =>
      tracker.on('change', (name, completed, from) =>
        events.push([tracker.name, name, round(completed), from === tracker]),
      )
    for (let step = 0; step < 60; step++) {
      const item = pick(items)
      if (chance(0.1)) listenTo(pick([...groups, ...items]))
      if (chance(0.1)) item.addWork(integer(1, 9))
      else if (chance(0.11)) item.finish()
      else item.completeWork(integer(0, 6))
      if (chance(0.3)) sums.push(round(pick(groups).completed()))
    }
    const outline = () => groups[0].debug().replace(/[\d.]+$/gm, (number) => round(Number(number)))
    const before = outline()
    groups[0].finish()
    // Sorted, because the original's order across levels depends on when each listener was added.
    return { sums, events: events.map(String).sort(), before, after: outline() }
  })
  expect(ours).toEqual(theirs)
})

test("a tracker's fields and a stream's methods act as are-we-there-yet's", () => {
  const [ours, theirs] = [trackers, originalTrackers].map(({ TrackerGroup }) => {
    const root = new TrackerGroup('root')
    const item = root.newItem('item', 4, 3)
    const stream = root.newStream('stream', 10)
    Object.assign(item, { workTodo: 8, workDone: 2 })
    stream.write('12345')
    stream.addWork(10)
    const read = () => [item.workDone, item.workTodo, stream.completed(), root.totalWeight, root.finished]
    const before = read()
    stream.finish()
    const between = read()
    root.finish()
    return [before, between, read()]
  })
  expect(ours).toEqual(theirs)
})
