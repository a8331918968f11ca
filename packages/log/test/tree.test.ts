import { attach } from '@gaugekit/log/worker'
import { deferred, onTerminal, piped, turn } from './support'

function download(size, options) {
  const setUp = onTerminal(size, options)
  const install = setUp.log.newGroup('install')
  install.newItem('resolve', 1).finish()
  const fetch = install.newGroup('fetch', 2)
  install.newItem('extract', 10)
  const lodash = fetch.newStream('lodash', 2_000_000).resume()
  const scan = fetch.newItem('日本語 with a name that is far too long for the column')
  lodash.tracker.completeWork(0)
  scan.completeWork(0)
  for (let step = 0; step < 50; step++) {
    setUp.clock.block(100)
    scan.completeWork(3)
    setUp.clock.block(50)
    lodash.tracker.completeWork(15_000)
  }
  return setUp
}

test('at 80 columns', async () => {
  expect(await download({ columns: 80 }).nextFrame()).toEqual([
    '* install                ████▊·········   34%            1/3                53s',
    '└ * fetch                ██▋···········   18%            0/2                33s',
    '  ├ * lodash             █████▎········   37%  750 kB/2.0 MB  100 kB/s      13s',
    '  └ * 日本語 with a na…                                  150      20/s',
  ])
})

test('at 40 columns', async () => {
  expect(await download({ columns: 40 }).nextFrame()).toEqual([
    '* install            ████▏·······   34%',
    '└ * fetch            ██▎·········   18%',
    '  ├ * lodash         ████▌·······   37%',
    '  └ * 日本語 with …  150  20/s',
  ])
})

test('in ASCII, for a CJK locale', async () => {
  expect(await download({ columns: 60 }, { env: { LANG: 'zh_CN.UTF-8' } }).nextFrame()).toEqual([
    '| install          ###.......   34%            1/3      53s',
    '`- | fetch         #.........   18%            0/2      33s',
    '   |- | lodash     ###.......   37%  750 kB/2.0 MB      13s',
    '   `- | 日本語 ..                              150',
  ])
})

test('fits every width, and has no colour under NO_COLOR', async () => {
  for (const columns of [2, 3, 5, 9, 16, 17, 23, 30, 55, 70, 120, 200]) {
    const { terminal, nextFrame } = download({ columns }, { env: { NO_COLOR: '1', LANG: 'C.UTF-8' } })
    await nextFrame()
    const rows = terminal.text().split(/\x1b\[[\d;?]*[A-Za-z]|[\r\n]/)
    expect(Math.max(...rows.map((row) => row.replace('日本語', '123456').length))).toBeLessThan(columns)
    expect(terminal.text()).not.toMatch(/\x1b\[[\d;]*m/)
  }
})

test("a group's ETA is no shorter than its slowest part's", async () => {
  const { log, clock, nextFrame } = onTerminal()
  const group = log.newGroup('all')
  const [quick, slow] = [group.newItem('quick', 4, 9), group.newItem('slow', 41)]
  for (const item of [quick, slow]) item.completeWork(0)
  await nextFrame()
  clock.block(900)
  for (const item of [quick, slow]) item.completeWork(1)
  const [all, , last] = (await nextFrame()).map((line) => line.split(' ').at(-1))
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

test('with 100 tasks on 10 rows, the running ones are in view', async () => {
  const { log, terminal, nextFrame } = onTerminal({ columns: 30, rows: 10 })
  const items = Array.from({ length: 100 }, (_, index) => log.newItem(`task ${index}`, 4))
  for (const item of items.slice(0, 50)) item.finish()
  for (const index of [97, 60]) items[index].completeWork(1)
  const names = async () => (await nextFrame()).map((line) => line.replace(/ +\d+%$/, ''))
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

test('a failure leaves a line, and finished work leaves nothing', async () => {
  const { log, terminal, nextFrame } = onTerminal({ columns: 30 })
  const group = log.newGroup('fetch')
  const [bad, good] = ['bad', 'good'].map((name) => group.newItem(name, 2))
  bad.fail(new Error('checksum mismatch'))
  expect(await nextFrame()).toEqual([
    'ERR! bad failed: checksum mism',
    'atch',
    '* fetch 1 failed          50%',
  ])
  good.completeWork(2)
  expect(await terminal.lines({ unwrap: true })).toEqual(['ERR! bad failed: checksum mismatch'])
  expect([await terminal.cursorVisible(), Object.hasOwn(terminal.stream, 'write')]).toEqual([true, false])
})

test("an unnamed only child lends its numbers to its parent's row", async () => {
  const { log, nextFrame } = onTerminal({ columns: 30 })
  log.map(['lodash'], (_, task) => task.newItem(undefined, 4).completeWork(1) ?? deferred().promise, {
    name: 'fetch',
  })
  expect(await nextFrame()).toEqual(['* fetch                   25%', '└ * lodash                25%'])
})

test.each(['tree', 'line'])('the %s follows a worker that sends no message', async (progress) => {
  const { log, nextFrame } = onTerminal({}, { progress })
  const worker = attach(log.newItem('hash', 2).share())
  await nextFrame()
  worker.completeWork(1)
  expect((await nextFrame())[0]).toMatch(/50%|\(#{9}⠂/)
  worker.completeWork(1)
  await nextFrame()
  await turn()
  expect((await nextFrame()).join()).toMatch(/^$|\(#{18}\)/)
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

test.each(['tree', 'line'])('in a pipe, the %s is plain lines, also from a blocking loop', (progress) => {
  const { log, clock, lines } = piped({ progress })
  for (const _ of log.track(Array(12).fill(0), { name: 'hash' })) clock.block(1000)
  for (const _ of log.track([0], { name: 'next' })) clock.block(1000)
  expect(lines()).toEqual([
    'hash: 0%, 0/12',
    'hash: 41%, 5/12, 1.0/s, 7s left',
    'hash: 83%, 10/12, 1.0/s, 2s left',
    'hash: 100%, done in 12s',
    'next: 0%, 0/1',
    'next: 100%, done in 1s',
  ])
})

test('a thousand quick jobs do not flood a pipe', () => {
  const { log, lines } = piped({ progress: 'tree' })
  for (let job = 0; job < 1000; job++) log.newItem(`job ${job}`, 1).finish()
  expect(lines()).toHaveLength(22)
})
