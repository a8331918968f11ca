import { onTerminal } from '../support'

describe.each([
  ['at the top', (log) => log],
  ['in a group', (log) => log.newGroup('total')],
])('after the tree was idle, a count %s', (_, parentIn) => {
  async function afterAThousand() {
    const { log, nextFrame } = onTerminal()
    const parent = parentIn(log)
    const items = Array.from({ length: 1000 }, () => parent.newItem('old', 1))
    for (const item of items) item.finish()
    expect(await nextFrame()).toEqual([])
    for (let index = 0; index < 4; index++) parent.newItem('new', 1)
    return { log, items, figures: async () => (await nextFrame())[0].match(/(\d+%) +(\S+)/).slice(1) }
  }

  test("starts afresh, and completed() stays npmlog's", async () => {
    const { log, figures } = await afterAThousand()
    expect(await figures()).toEqual(['0%', '0/4'])
    expect(log.tracker.completed()).toBeCloseTo(1000 / 1004, 12)
  })

  test('takes in an old item that reopens', async () => {
    const { items, figures } = await afterAThousand()
    items[0].addWork(1)
    expect(await figures()).toEqual(['10%', '0/5'])
    items[0].finish()
    expect(await figures()).toEqual(['20%', '1/5'])
  })
})

// Quadratic time would take many minutes here, so finishing is the test.
test('50,000 shared items are added and finished under a live tree', async () => {
  const { log, nextFrame } = onTerminal()
  const items = Array.from({ length: 50_000 }, () => log.newItem('item', 2))
  for (const item of items) item.share()
  for (const item of items.slice(0, 25_000)) item.finish()
  expect((await nextFrame())[0]).toContain('25000/50000')
})
