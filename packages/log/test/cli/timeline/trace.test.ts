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
