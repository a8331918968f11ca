import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createReporter } from '@gaugekit/log/reporter'
import { runOnPty } from '@gaugekit/testing'
import { BIN, gaugekit, line, releasedLog, saved, TIME, tasks } from '../support'

const draw = (input, ...args) => gaugekit(['timeline', ...args], { input }).lines
const namesIn = (lines) => lines.map((each) => each.replace(/ {2,}[█▏▎▍▌▋▊▉░].*/, ''))

const RELEASE = [
  { id: 1, name: 'Release', to: 3200, state: 'failed' },
  { id: 2, parent: 1, name: 'Test', to: 1050 },
  { id: 3, parent: 1, name: 'Build', from: 1100, to: 3000, state: 'failed' },
  { id: 4, parent: 3, name: 'core', from: 1100, to: 2000, state: 'stopped' },
  { id: 5, parent: 3, name: 'ui', from: 2000, to: 3000, state: 'failed', unstarted: true },
]

test('tasks are a tree, on one axis', () => {
  expect(draw(tasks(RELEASE), '--run', '1')).toEqual([
    '✖ Release   ████████████████████████████████  3.2s',
    '├ Test      ██████████▌                       1.1s',
    '└ ✖ Build              ███████████████████    1.9s',
    '  ├ ■ core             █████████              0.9s',
    '  └ ✖ ui                        ██████████    1.0s',
  ])
})

test('an unfinished task lasts until its run was last heard of', () => {
  const later = (seconds, run) => line({ time: TIME.replace('00.', `0${seconds}.`), run })
  const input = tasks([
    { id: 1, name: 'a', to: 1000, run: 'x' },
    { id: 2, name: 'b', from: 1000, run: 'x' },
  ])
  expect(draw(input + later(3, 'x') + later(9, 'other'))).toEqual([
    'a    ███████████                              1.0s',
    '▸ b             ░░░░░░░░░░░░░░░░░░░░░░  unfinished',
  ])
})

test('what is too short to see is folded, but never a failure', () => {
  const short = Array.from({ length: 50 }, (_, index) => ({
    id: index + 2,
    parent: 1,
    from: index,
    to: index + 1,
  }))
  const failure = { id: 99, parent: 7, from: 5, to: 5, state: 'failed' }
  expect(namesIn(draw(tasks([{ id: 1, to: 9000 }, ...short, failure])))).toEqual([
    'task 1',
    '├ task 7',
    '│ └ ✖ task 99',
    '└ 49 more  too short to see',
  ])
})

test.each([30, 60, 200])('long, wide and hostile names fit in %d columns', async (columns) => {
  const names = ['東京'.repeat(60), '\x1b[2J\x1b[H\r\n', 'x'.repeat(300)]
  const chain = Array.from({ length: 20 }, (_, id) => ({ id, parent: id - 1, name: names[id % 3], to: 5000 }))
  const run = runOnPty([BIN, 'timeline', saved(tasks(chain))], { columns })
  await run.exited
  expect((await run.lines()).map((each) => /█ {2}5\.0s$/.test(each))).toEqual(Array(20).fill(true))
})

test('a task that is its own ancestor is drawn once', () => {
  const cycles = [
    [1, 1],
    [2, 3],
    [3, 2],
  ].map(([id, parent]) => ({ id, parent, to: 10 }))
  expect(namesIn(draw(tasks(cycles)))).toEqual(['task 1', 'task 2', '└ task 3'])
})

test('a damaged record is named', () => {
  const { stderr } = gaugekit(['timeline'], { input: `{"time":"20\n${tasks(RELEASE)}` })
  expect(stderr).toBe('gaugekit: skipped line 1 of stdin: it is damaged\n')
})

describe('runs', () => {
  test('are told apart while they share a file', async () => {
    const file = saved('')
    const [one, other] = [1, 2].map((number) => createReporter({ file, stream: null }).start(`run ${number}`))
    for (const task of [other, one]) task.start(`in ${task.name}`).finish()
    for (const task of [other, one]) task.finish()
    const read = (...args) => namesIn(gaugekit(['timeline', file, ...args]).lines)
    expect(read()).toEqual(['run 2', '└ in run 2', '', 'Run 2 of 2. --run picks another.'])
    expect(read('--run=1').slice(0, 2)).toEqual(['run 1', '└ in run 1'])
  })

  test('are found in a file from the second release', () => {
    const text = readFileSync(releasedLog('7b54d44'))
    const inside = ['├ Test', '├ Build', '│ ├ core', '│ └ ui', '└ ▸ Publish']
    expect(namesIn(draw(text, '--run', '1')).slice(0, -2)).toEqual(['▸ Release', ...inside])
    expect(namesIn(draw(text)).slice(0, -2)).toEqual([
      '✖ Release',
      '├ Test',
      '└ ✖ Build',
      '  ├ core',
      '  └ ✖ ui',
    ])
  })

  test('are told apart by their ids and times where they have no names', () => {
    const input = tasks([
      { id: 1, name: 'job', to: 3000 },
      { id: 1, name: 'job', from: 1000, to: 5000 },
      { id: 2, name: 'next', from: 6000, to: 7000, run: 'named' },
    ])
    const times = [1, 2, 3].map((number) => draw(input, `--run=${number}`)[0].replace(/ .* /, ' '))
    expect(times).toEqual(['job 3.0s', 'job 4.0s', 'next 1.0s'])
  })

  test('of more than a million tasks are refused', () => {
    const record = line({ run: 'a', task: { id: '&', state: 'done' } })
      .trim()
      .replace('"&"', '&')
    const pipeline = `seq 1000001 | sed 's/.*/${record}/' | "${process.execPath}" "${BIN}" timeline`
    expect(spawnSync('sh', ['-c', pipeline], { encoding: 'utf8' })).toMatchObject({
      status: 1,
      stderr: 'gaugekit: run 1 has more than 1,000,000 tasks, which is the limit\n',
    })
  })
})
