import { createRandom, runOnPty, runPiped, saveProgram, seeds } from '@gaugekit/testing'
import { deferred, ignore, pipedReporter, reporterOnTerminal, turn } from '../support'
import { randomPlan } from './random-plan'

function upload(ending) {
  const reporter = require('@gaugekit/log/reporter')
  if (ending === 'signal-exit') require('signal-exit').onExit(() => {})
  reporter.task('Upload', (task) => {
    task.start('Files', { total: 6 }).advance(2)
    setTimeout(() => (ending === 'exit' ? process.exit(3) : reporter.info('ready')), 200)
    return new Promise(() => setInterval(() => {}, 1000))
  })
}

describe.each([
  ['a terminal', {}, [/^■ Upload {2}stopped /, /^└ ■ Files {2}stopped at 2\/6 /]],
  ['CI', { CI: '1' }, [/^■ Upload › Files {2}stopped at 2\/6/, /^■ Upload {2}stopped/]],
])('on %s, running work is stopped', (_, env, ending) => {
  test.each([
    ['exit', { code: 3 }],
    ['a signal', { signal: 15 }],
    ['signal-exit', { signal: 15 }],
  ])('by %s', async (how, status) => {
    const run = runOnPty(saveProgram(upload, how), { env })
    if (how !== 'exit') await run.untilShown('ready').then(() => run.kill('SIGTERM'))
    expect(await run.exited).toMatchObject(status)
    expect((await run.lines()).slice(-2)).toEqual(ending.map((line) => expect.stringMatching(line)))
    expect(await run.cursorVisible()).toBe(true)
  })
})

test('in CI, Ctrl-C still ends a loop that never yields', async () => {
  const program = () => {
    const task = require('@gaugekit/log/reporter').start('Hash')
    setTimeout(() => {
      for (const end = Date.now() + 300; Date.now() < end; ) task.advance()
      task.info('busy')
      for (;;) task.advance()
    }, 100)
  }
  const run = runOnPty(saveProgram(program), { env: { CI: '1' } })
  await run.untilShown('busy')
  run.type('\x03')
  expect(await run.exited).toMatchObject({ signal: 2 })
})

/** Does random things with tasks, and then ends whatever is left. Gives the errors that have failed a task. */
async function driveAtRandom(seed, reporter, tick) {
  const { pick, integer, chance, list } = createRandom(seed)
  const tasks = []
  const gates = []
  const failures = new Set()
  const controller = new AbortController()
  let names = 0
  const name = () => `t${names++}x`
  const on = () => (chance(0.2) ? reporter : pick([reporter, ...tasks]))
  const options = () => ({
    signal: chance(0.2) ? controller.signal : undefined,
    timeout: chance(0.15) ? integer(50, 400) : undefined,
  })
  const wait = (task) => {
    const gate = deferred()
    tasks.push(task)
    gates.push({ ...gate, task })
    return gate.promise
  }
  const errorFor = (task) => {
    const error = new Error(`E${names++}E`)
    if (task && !ended.has(task) && !task.signal.aborted) failures.add(error.message)
    return error
  }
  const ended = new Set()
  const end = (how) => {
    const task = pick(tasks)
    if (task) how(task)
    ended.add(task)
  }
  const settle = (how) => {
    const [gate] = gates.splice(integer(0, gates.length - 1), 1)
    if (gate) how(gate)
    ended.add(gate?.task)
  }
  const nameOrNone = () => (chance(0.5) ? name() : undefined)
  const actions = [
    () => tasks.push(on().start(name(), options())),
    () => on().task(name(), wait, options()).catch(ignore),
    () =>
      on()
        .map(list(0, 4, name), (_, task) => wait(task), {
          ...options(),
          name: nameOrNone(),
          concurrency: integer(1, 3),
          stopOnError: chance(0.5),
        })
        .catch(ignore),
    () =>
      on()
        .steps(
          list(1, 3, () => ({ name: name(), run: (_, task) => wait(task), ...options() })),
          { name: nameOrNone() },
        )
        .catch(ignore),
    () => end((task) => task[pick(['finish', 'skip', 'stop'])]()),
    () => end((task) => task.fail(errorFor(task))),
    () => settle((gate) => gate.resolve()),
    () => settle((gate) => gate.reject(errorFor(gate.task))),
    () => pick(tasks)?.advance(),
    () => pick(tasks)?.output.write('a line\n'),
    () => chance(0.2) && controller.abort(),
    () => tick(integer(1, 120)),
  ]
  for (let step = 0; step < 60; step++) {
    pick(actions)()
    await turn()
  }
  while (gates.length > 0) {
    gates.shift().resolve()
    await turn()
  }
  for (const task of tasks) task.finish()
  await turn()
  tick(1000)
  return failures
}

function expectEachErrorOnce(failures, text) {
  const shown = text.match(/\bE\d+E\b/g) ?? []
  expect(shown).toEqual([...new Set(shown)])
  expect(shown).toEqual(expect.arrayContaining([...failures]))
}

describe.each(seeds(40))('whatever is done with tasks (seed %d)', (seed) => {
  test('a terminal is left with no row, and with each ending and error once', async () => {
    const { reporter, terminal, after } = reporterOnTerminal({ columns: 100, rows: 12 })
    const failures = await driveAtRandom(seed, reporter, terminal.tick)
    const lines = await after()
    expect(lines.filter((line) => /^[│├└ ]*[*·] |^\.\.\. and/.test(line))).toEqual([])
    const names = lines.join('\n').match(/(?<=[✔✖▲↓■] )t\d+x/g) ?? []
    expect([names, await terminal.cursorVisible()]).toEqual([[...new Set(names)], true])
    expectEachErrorOnce(failures, lines.join('\n'))
  })

  test('in a pipe, each task that starts ends once', async () => {
    const { reporter, clock, pipe } = pipedReporter()
    const failures = await driveAtRandom(seed, reporter, clock.tick)
    const namesAfter = (marks) =>
      [...pipe.text().matchAll(RegExp(`^[${marks}] (?:\\w+ › )*(t\\d+x)(?! ›)`, 'gm'))].map(
        ([, name]) => name,
      )
    const ends = namesAfter('✔✖▲↓■')
    expect(ends).toEqual(expect.arrayContaining(namesAfter('▸')))
    expect([ends, clock.pendingTimers()]).toEqual([[...new Set(ends)], 0])
    expectEachErrorOnce(failures, pipe.text())
  })

  test('in JSON too', async () => {
    const { reporter, clock, records } = pipedReporter({ format: 'json' })
    const failures = await driveAtRandom(seed, reporter, clock.tick)
    const events = records().flatMap(({ task }) => task ?? [])
    const idsOf = (started) =>
      events.filter(({ state }) => (state === 'started') === started).map(({ id }) => id)
    expect(idsOf(false)).toEqual(expect.arrayContaining(idsOf(true)))
    expect(idsOf(false)).toEqual([...new Set(idsOf(false))])
    expectEachErrorOnce(
      failures,
      records()
        .map(({ error }) => error?.message)
        .join(),
    )
  })
})

test('whatever fails, hangs, times out or is aborted, nothing outlives it, and its clean-up runs alone', async () => {
  const plans = seeds(30).map((seed) => randomPlan(seed + Number(process.env.FIRST_SEED ?? 0)))
  const breaches = await Promise.all(
    plans.map(({ program, breachesAfter }, index) => {
      const signal = index % 3 === 0 ? AbortSignal.timeout(50 + index * 20) : undefined
      return breachesAfter(pipedReporter({ clock: undefined }).reporter.run('All', program, { signal }))
    }),
  )
  process.exitCode = 0
  expect(breaches.flatMap((each, index) => each.map((breach) => `plan ${index}: ${breach}`))).toEqual([])
  for (const kind of ['command', 'clean-up', 'callback', 'defer', 'late defer'])
    expect(plans.reduce((sum, { countOf }) => sum + countOf(kind), 0)).toBeGreaterThan(20)
})

test("on the test terminal's clock, an open task leaves no fake timer to run", () => {
  const { reporter } = reporterOnTerminal()
  jest.useFakeTimers()
  try {
    reporter.start('Open')
    expect(jest.getTimerCount()).toBe(0)
  } finally {
    jest.useRealTimers()
  }
})

describe('in the first moments of a real process', () => {
  test('an unfinished line is seen, and keeps the rows away until it ends', async () => {
    const run = runOnPty(
      saveProgram(() => {
        const sleep = require('node:timers/promises').setTimeout
        require('@gaugekit/log/reporter').task('Job', async () => {
          process.stdout.write('begun, ')
          await sleep(300)
          process.stdout.write('ended\n')
          await sleep(30_000)
        })
      }),
    )
    await run.untilShown(/ended.*Job/s)
    expect((await run.lines())[0]).toBe('begun, ended')
  })

  test('a program that captures its stream gets none of the rows', async () => {
    const run = runOnPty(
      saveProgram(() => {
        require('@gaugekit/log/reporter').task('Job', async () => {
          const { write } = process.stderr
          const captured = []
          process.stderr.write = (text) => captured.push(text)
          await require('node:timers/promises').setTimeout(300)
          process.stderr.write = write
          console.log(JSON.stringify(captured))
        })
      }),
    )
    await run.exited
    expect(run.output()).toMatch(/[⠀-⣿].* Job/)
    expect(await run.lines()).toEqual(['[]', expect.stringMatching(/^✔ Job/)])
  })

  test.each([
    ['a step', "reporter.steps([{ name: 'Job', run: wait }])"],
    ['blocking', "reporter.task('Outer', (task) => task.task('Job', (inner) => inner.blocking(wait)))"],
    ['a loop that counts', "reporter.task('Job', (task) => { for (;;) task.advance() })"],
  ])('%s gets its row with no turn of the event loop', async (_, code) => {
    const program = (code) => {
      const wait = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60_000)
      new Function('reporter', 'wait', code)(require('@gaugekit/log/reporter'), wait)
    }
    const run = runOnPty(saveProgram(program, code))
    await run.untilShown(/[⠀-⣿] Job/)
    run.type('\x03')
    expect(await run.exited).toMatchObject({ signal: 2 })
  })

  test('each row of a nested map shows once', async () => {
    const run = runOnPty(
      saveProgram(() => {
        const sleep = require('node:timers/promises').setTimeout
        const wait = (_, task) =>
          sleep(1400)
            .then(() => task.advance(0))
            .then(() => sleep(30_000))
        const fetch = (_, task) => task.map(['a', 'b'], wait)
        require('@gaugekit/log/reporter').run('Job', (task) => task.steps([{ name: 'Fetch', run: fetch }]))
      }),
    )
    await run.untilShown(/ b +2s/)
    expect((await run.lines()).join('\n').match(/Job|Fetch| [ab] /g)).toEqual(['Job', 'Fetch', ' a ', ' b '])
  })

  test('an exit still says what was stopped', () => {
    const program = saveProgram(() => require('@gaugekit/log/reporter').task('Job', () => process.exit(3)))
    expect(runPiped(program)).toMatchObject({ status: 3, stderr: expect.stringContaining('Job  stopped') })
  })

  test('a signal that comes with the first row is heard, though the start was slow', async () => {
    const run = runOnPty(
      saveProgram(() => {
        const { write } = process.stderr
        process.stderr.write = (text) => {
          process.stderr.write = write
          write.call(process.stderr, text)
          return process.kill(process.pid, 'SIGTERM')
        }
        require('@gaugekit/log/reporter').task('Job', () => new Promise(() => setInterval(() => {}, 1000)))
        // The row's timer is now due before the event loop's first immediate.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 80)
      }),
    )
    expect(await run.exited).toMatchObject({ signal: 15 })
    expect(await run.lines()).toEqual([expect.stringMatching(/^■ Job {2}stopped/)])
  })

  test('a program with no descriptor to spare runs on, and gets its rows later', async () => {
    const program = saveProgram(() => {
      const { closeSync, openSync } = require('node:fs')
      require('@gaugekit/log/reporter').task('Job', async () => {
        const sleep = require('node:timers/promises').setTimeout
        const held = []
        try {
          for (;;) held.push(openSync('/dev/null'))
        } catch {
          await sleep(200)
        }
        for (const fd of held) closeSync(fd)
        await sleep(30_000)
      })
    })
    const run = runOnPty(['-c', `ulimit -n 100; exec "${process.execPath}" ${program}`], { command: 'sh' })
    await run.untilShown(/[⠀-⣿] Job/)
    expect(await run.lines()).toHaveLength(2)
  })
})
