import { readFileSync } from 'node:fs'
import { createRandom } from '@gaugekit/testing'
import { gaugekit, saved, tasks } from '../support'

function traceOf(list) {
  const out = saved('')
  expect(gaugekit(['timeline', '--trace', out], { input: tasks(list) })).toMatchObject({ status: 0 })
  return JSON.parse(readFileSync(out, 'utf8')).traceEvents
}

test('a task shares the lane of its parent, unless a sibling is there', () => {
  const events = traceOf([
    { id: 1, from: 5 },
    { id: 2, parent: 1, from: 5, to: 25 },
    { id: 3, parent: 1, from: 15, to: 35, state: 'failed' },
    { id: 4, parent: 1, from: 25, to: 45 },
  ])
  expect(events.map(({ name, ph, tid, ts, dur, args }) => [name, ph, tid, ts, dur, args.state])).toEqual([
    ['task 1', 'X', 1, 0, 40_000, 'unfinished'],
    ['task 2', 'X', 1, 0, 20_000, 'done'],
    ['task 3', 'X', 2, 10_000, 20_000, 'failed'],
    ['task 4', 'X', 1, 20_000, 20_000, 'done'],
  ])
})

test.each([1, 2, 3])('the events of a lane nest, whatever overlaps (seed %d)', (seed) => {
  const { integer } = createRandom(seed)
  const below = (limit) => integer(0, limit - 1)
  const list = Array.from({ length: 1200 }, (_, id) => {
    const from = below(300)
    return { id, parent: below(id + 1) - 1, from, to: from + below(2) * below(100), run: 'a' }
  })
  const events = traceOf(list)
  const crosses = (a, b) =>
    a.tid === b.tid && a.ts < b.ts && b.ts < a.ts + a.dur && a.ts + a.dur < b.ts + b.dur
  expect(events).toHaveLength(list.length)
  expect(events.filter((a) => events.some((b) => crosses(a, b)))).toEqual([])
})

test('it is not written over the log', () => {
  const text = tasks([{ id: 1, to: 5 }])
  const file = saved(text)
  expect(gaugekit(['timeline', file, '--trace', file]).stderr).toContain('is the input and the output')
  expect(readFileSync(file, 'utf8')).toBe(text)
})

test.each([1, 2, 3])(
  'a task that takes no time is under its own parent, to a viewer for which an end is open (seed %d)',
  (seed) => {
    const { integer, pick } = createRandom(seed)
    const list = [{ id: 0, to: 1000 }]
    for (let step = 0, from = 0; step < 100; step++) {
      const [id, to] = [list.length, from + integer(0, 3)]
      const at = pick([from, to, to + 1])
      list.push(
        { id, parent: 0, from, to },
        { id: id + 1, parent: id, from: at, to: at },
        { id: id + 2, parent: id + 1, from: at, to: at },
      )
      from = to
    }
    const events = traceOf(list.map((task) => ({ ...task, run: 'a' })))
    const holds = (outer, inner) =>
      outer.tid === inner.tid &&
      outer.ts <= inner.ts &&
      inner.ts + inner.dur <= outer.ts + outer.dur &&
      inner.ts < outer.ts + outer.dur
    const inOrder = events.toSorted((a, b) => a.ts - b.ts || b.dur - a.dur)
    const parentOf = (event) =>
      inOrder.slice(0, inOrder.indexOf(event)).findLast((outer) => holds(outer, event))?.name
    const wanted = Object.fromEntries(list.slice(1).map(({ id, parent }) => [`task ${id}`, `task ${parent}`]))
    expect(events.filter((event) => parentOf(event) !== wanted[event.name])).toEqual([])
  },
)
