import { deferred, onTerminal } from '../../support'

test("a group's ETA is no shorter than its slowest part's", async () => {
  const { log, clock, nextFrame } = onTerminal()
  const group = log.newGroup('all')
  const [quick, slow] = [group.newItem('quick', 4, 9), group.newItem('slow', 41)]
  for (const item of [quick, slow]) item.completeWork(0)
  await nextFrame()
  clock.block(900)
  for (const item of [quick, slow]) item.completeWork(1)
  const [all, , last] = (await nextFrame()).map((line) => line.split(' ').at(-2))
  expect([all, last]).toEqual(['36s', '36s'])
})

test('spinners turn by themselves', async () => {
  const { log, terminal, clock } = onTerminal()
  const frames = new Set()
  log.track(deferred().promise, { name: 'resolve' })
  for (let frame = 0; frame < 5; frame++) {
    clock.tick(100)
    frames.add((await terminal.lines())[0])
  }
  expect([...frames]).toEqual(Array(5).fill(expect.stringMatching(/^. resolve$/)))
})

test('a failure leaves a line, and finished work leaves nothing', async () => {
  const { log, terminal, nextFrame } = onTerminal({ columns: 30 })
  const group = log.newGroup('fetch')
  const [bad, good] = ['bad', 'good'].map((name) => group.newItem(name, 2))
  bad.fail(new Error('checksum mismatch'))
  expect(await nextFrame()).toEqual(['ERR! bad failed: checksum mism', 'atch', '* fetch  1 failed   50%'])
  good.completeWork(2)
  expect(await terminal.lines({ unwrap: true })).toEqual(['ERR! bad failed: checksum mismatch'])
  expect([await terminal.cursorVisible(), Object.hasOwn(terminal.stream, 'write')]).toEqual([true, false])
})

test('the taskbar follows the tree, shows a failure, and is cleared', async () => {
  const { log, terminal, clock } = onTerminal({}, { env: { WT_SESSION: 'id' } })
  const group = log.newGroup('all')
  const items = [group.newItem('a', 1), group.newItem('b', 1)]
  clock.tick(100)
  items[0].fail()
  clock.tick(100)
  items[1].finish()
  expect(terminal.text().match(/(?<=\]9;4;)[\d;]+/g)).toEqual(['3;0', '1;0', '2;0', '2;50', '0;0'])
})
