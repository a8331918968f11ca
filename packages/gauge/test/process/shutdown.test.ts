import { existsSync, openSync, readFileSync } from 'node:fs'
import { constants } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { createRandom, runOnPty, runPiped, runShell, saveProgram, scratchFolder } from '@gaugekit/testing'

/** A release whose first step is given. Each later step leaves a line in `trace`. */
const releaseWith = (first, prelude = '') =>
  saveProgram(`() => { ${prelude}
    const reporter = require('@gaugekit/log/reporter')
    const hang = () => new Promise(() => setInterval(() => {}, 1000))
    const note = (word) => (_, task) => task.exec('echo ' + word + ' >> trace', { shell: true })
    const publish = () => require('node:fs').appendFileSync('trace', 'published\\n')
    reporter.configure({ file: 'log' })
    reporter.run('Release', (task) => task.steps([
      { name: 'Build', run: (_, task) => (${first})({ task, hang, publish }) },
      { name: 'Publish', run: publish },
      { name: 'Restore', when: 'always', run: note('restored') },
    ]))
  }`)

const read = (cwd, name) => (existsSync(`${cwd}/${name}`) ? readFileSync(`${cwd}/${name}`, 'utf8') : '')

function outcomeOf(first, prelude) {
  const cwd = scratchFolder()
  const { status, signal, stderr } = runPiped(releaseWith(first, prelude), { cwd })
  const ends = read(cwd, 'log').match(/(?<="name":")\w+","state":"(?!started)\w+/g)
  if (!ends) throw new Error(`No task ended. The program ended with ${signal ?? status}:\n${stderr}`)
  return {
    end: signal ?? status,
    trace: read(cwd, 'trace'),
    stderr,
    ends: ends.join().replace(/","state":"/g, ' '),
  }
}

test('a program that crashes shows its crash here', () => {
  expect(() => outcomeOf(() => {}, 'undefinedFunction()')).toThrow('undefinedFunction is not defined')
})

test.each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2'])(
  '%s in a step that ignores it still cleans up',
  (signal) => {
    expect(outcomeOf(`({ hang }) => process.kill(process.pid, '${signal}') && hang()`)).toMatchObject({
      end: signal,
      trace: 'restored\n',
      ends: expect.stringMatching(/Build stopped.*Restore done,Release stopped/),
    })
  },
)

test('so does a terminal that closes', async () => {
  const cwd = scratchFolder()
  const program = releaseWith(({ task }) => task.exec('echo building; sleep 60', { shell: true }))
  const run = runShell(`$NODE ${program}; true`, { cwd })
  await run.untilShown('building')
  run.close()
  await run.until(() => /Release stopped/.test(read(cwd, 'log').replace(/","state":"/g, ' ')))
  expect(read(cwd, 'trace')).toBe('restored\n')
})

test('a write that finds the terminal closed ends the run by SIGHUP', async () => {
  const cwd = scratchFolder()
  const program = releaseWith(({ hang }) => setInterval(() => process.stdout.write('writing\n'), 5) && hang())
  // The shell ignores the real SIGHUP, and so does not pass it on.
  const run = runShell(`trap '' HUP; $NODE ${program}; echo $? > status`, { cwd })
  await run.untilShown('writing')
  run.close()
  await run.until(() => read(cwd, 'status'))
  expect([read(cwd, 'status'), read(cwd, 'trace')]).toEqual(['129\n', 'restored\n'])
})

test.each(['SIGHUP', 'SIGUSR2'])("%s is left to the program's own handler", (signal) => {
  const first = `() => new Promise((resolve) => process.kill(process.pid, '${signal}') && setTimeout(resolve, 100))`
  expect(outcomeOf(first, `process.on('${signal}', () => {})`)).toMatchObject({
    end: 0,
    trace: 'published\nrestored\n',
  })
})

describe.each([
  ['an uncaught error', "setTimeout(() => { throw new Error('boom') })"],
  ['an unhandled rejection', "Promise.reject(new Error('boom'))"],
  ['a failed task that nobody waits for', "task.task('Side', () => Promise.reject(new Error('boom')))"],
])('%s', (_, trouble) => {
  const first = `({ task }) => { ${trouble}; return task.exec('sleep', ['0.5']) }`

  test('cleans up, prints once with its stack, and exits with 1', () => {
    const { stderr, ...rest } = outcomeOf(first)
    expect(rest).toMatchObject({
      end: 1,
      trace: 'restored\n',
      ends: expect.stringMatching(/Release failed$/),
    })
    expect([stderr.match(/boom/g), stderr]).toEqual([['boom'], expect.stringMatching(/ at .*program\.js/)])
  })

  test("is left to the program's own handler", () => {
    expect(outcomeOf(first, "process.once('uncaughtException', () => {})")).toMatchObject({ end: 0 })
  })
})

test('an uncaught error shows at the level silent too', () => {
  const first = ({ hang }) => Promise.reject(new Error('boom')) && hang()
  expect(outcomeOf(first, "require('@gaugekit/log/reporter').configure({ level: 'silent' })").stderr).toMatch(
    /^Error: boom/,
  )
})

test('a promise that never resolves is named, cleaned up after, and exits with 1', () => {
  expect(outcomeOf(() => new Promise(() => {}))).toMatchObject({
    end: 1,
    trace: 'restored\n',
    stderr: expect.stringMatching(/✖ Release.*\n {2}Release > Build never settled/),
  })
})

test('a clean-up that never resolves does not hang the program', () => {
  const program = () =>
    require('@gaugekit/log/reporter').run((task) =>
      task.steps([{ name: 'Tidy', when: 'always', run: () => new Promise(() => {}) }]),
    )
  expect(runPiped(saveProgram(program))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Tidy never settled'),
  })
})

describe.each(['SIGINT', 'SIGTERM'])('%s starts no further work', (signal) => {
  const send = `process.kill(process.pid, '${signal}')`
  test.each([
    ['in a synchronous step', `() => ${send}`],
    ['just before blocking', `({ task }) => ${send} && task.blocking(() => {})`],
    [
      'before two blocking calls',
      `({ task }) => { ${send}; task.blocking(() => {}); task.blocking(() => {}) }`,
    ],
    [
      'between two blocking calls',
      `({ task }) => { task.blocking(() => {}); ${send}; task.blocking(() => {}) }`,
    ],
    ['just after blocking', `({ task }) => { task.blocking(() => {}); ${send} }`],
    [
      'inside blocking',
      `({ task }) => task.blocking(() => ${send} && require('child_process').execSync('sleep 0.2'))`,
    ],
    [
      'before blocking and a task',
      `({ task, publish }) => { ${send}; task.blocking(() => {}); return task.task('A', publish) }`,
    ],
    [
      'before blocking and a command',
      `({ task }) => { ${send}; task.blocking(() => {}); return task.exec('echo ran >> trace', { shell: true }) }`,
    ],
  ])('%s', (_, first) => {
    expect(outcomeOf(first)).toMatchObject({ end: signal, trace: 'restored\n' })
  })

  test('and is not lost in the last synchronous work of a run', () => {
    expect(runPiped(saveProgram(`() => require('@gaugekit/log/reporter').run(() => ${send})`)).signal).toBe(
      signal,
    )
  })
})

test('Ctrl-C that cuts blocking off inside a write loses no later output', () => {
  const program = saveProgram(() =>
    require('@gaugekit/log/reporter').run('Dump', (task) => {
      try {
        task.blocking(() => {
          require('node:child_process').spawn('sh', ['-c', `sleep 0.1; kill -INT ${process.pid}`])
          for (;;) process.stdout.write('x\n')
        })
      } finally {
        console.log('later')
      }
    }),
  )
  // Four cuts in five fall inside the write.
  for (let round = 0; round < 5; round++) {
    const folder = scratchFolder()
    runPiped(program, { stdio: ['ignore', openSync(`${folder}/out`, 'w'), 'ignore'] })
    expect(read(folder, 'out').slice(-6)).toBe('later\n')
  }
})

test('Ctrl-C has one listener, and a run in a worker has none', () => {
  const program = () => {
    const { isMainThread, Worker } = require('node:worker_threads')
    require('@gaugekit/log/reporter').run('Job', async () => {
      await require('node:timers/promises').setTimeout(100)
      console.log(process.listenerCount(isMainThread ? 'SIGINT' : 'uncaughtException'))
      if (isMainThread) new Worker(process.argv[1])
    })
  }
  expect(runPiped(saveProgram(program)).stdout).toBe('1\n0\n')
})

test('a signal at a random moment loses no clean-up, and starts no further step', async () => {
  const program = (blocks) => {
    const { appendFileSync } = require('node:fs')
    const note = (word) => appendFileSync('trace', `${word}\n`)
    const spin = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60)
    const worker = "(trap 'sleep 0.1; echo dying >> trace; exit' TERM INT HUP; sleep 0.06) && true"
    const works = [
      spin,
      ...(blocks
        ? [
            (task) => spin() && task.blocking(spin),
            (task) => task.blocking(() => require('node:child_process').execSync('sleep 0.06')),
          ]
        : []),
      (task) => task.exec(worker, { shell: true }),
      () => require('node:timers/promises').setTimeout(60),
    ]
    const round = works.map((work) => ({ name: 'Work', run: (_, task) => note('step') ?? work(task) }))
    const restore = { when: 'always', run: (_, task) => task.exec('echo restored >> trace', { shell: true }) }
    require('@gaugekit/log/reporter').run('Job', (task) =>
      task.steps([...Array(200).fill(round).flat(), restore]),
    )
  }
  const { pick, integer } = createRandom(1)
  const wrong = []
  for (let round = 0; round < Number(process.env.SIGNAL_ROUNDS ?? 12); round++) {
    const [cwd, signal] = [scratchFolder(), pick(['SIGINT', 'SIGINT', 'SIGTERM', 'SIGHUP'])]
    const stepsSoFar = () => read(cwd, 'trace').split('step').length
    // Node can mishandle a SIGINT at the very edge of `blocking`, so only a long count, by hand, sends one there.
    const blocks = signal !== 'SIGINT' || 'SIGNAL_ROUNDS' in process.env
    const run = runOnPty(saveProgram(program, blocks), { cwd })
    await run.until(() => stepsSoFar() > 1)
    await sleep(integer(0, 450))
    run.kill(signal)
    const before = stepsSoFar()
    const { signal: number } = await run.exited
    // A step that was starting as the signal came has not written its line yet.
    const isRight =
      number === constants.signals[signal] &&
      stepsSoFar() <= before + 1 &&
      /^(step\n|dying\n)+restored\n$/.test(read(cwd, 'trace'))
    if (!isRight || !(await run.cursorVisible()))
      wrong.push({ signal, number, before, trace: read(cwd, 'trace'), end: run.output().slice(-200) })
  }
  expect(wrong).toEqual([])
}, 1_000_000)
