import { deferred, onTerminal } from '../../support'

test('with 100 tasks on 10 rows, the running ones are in view', async () => {
  const { log, terminal, nextFrame } = onTerminal({ columns: 30, rows: 10 })
  const items = Array.from({ length: 100 }, (_, index) => log.newItem(`task ${index}`, 4))
  for (const item of items.slice(0, 50)) item.finish()
  for (const index of [97, 60]) items[index].completeWork(1)
  const names = async () => (await nextFrame()).map((line) => line.replace(/[ ━╸─]+\d+%$/, ''))
  expect(await names()).toEqual(['* total', '├ * task 60', '└ * task 97'])
  for (const item of items.slice(70)) item.completeWork(1)
  expect((await names()).slice(-3)).toEqual(['├ * task 74', '└ * task 97', '... and 24 more'])
  expect(await terminal.scrollback()).toBe(0)
})

test('one busy group does not crowd out another', async () => {
  const { log, nextFrame } = onTerminal({ columns: 15, rows: 8 })
  for (const name of 'ab') {
    const group = log.newGroup(name)
    for (let index = 0; index < 20; index++) group.newItem(`${name}${index}`, 2).completeWork(1)
  }
  expect(await nextFrame()).toEqual(['* a', '├ * a0', '└ * a1', '* b', '├ * b0', '└ * b1', '... and 36 mor'])
})

test('a frame reads only the rows that it shows', async () => {
  const { log, nextFrame } = onTerminal({ rows: 5 })
  const group = log.newGroup('all')
  const items = Array.from({ length: 1000 }, () => group.newItem('item', 2))
  for (const item of items) item.completeWork(1)
  await nextFrame()
  const read = new Set()
  for (const item of items) Object.defineProperty(item, 'name', { get: () => read.add(item) && 'item' })
  await nextFrame()
  expect(read.size).toBeLessThanOrEqual(3)
})

test("an unnamed only child lends its numbers to its parent's row", async () => {
  const { log, nextFrame } = onTerminal({ columns: 30 })
  log.map(['lodash'], (_, task) => task.newItem(undefined, 4).completeWork(1) ?? deferred().promise, {
    name: 'fetch',
  })
  expect(await nextFrame()).toEqual(['* fetch     ━━╸────────   25%', '└ * lodash  ━━╸────────   25%'])
})
