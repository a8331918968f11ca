import { existsSync } from 'node:fs'
import { runPiped, saveProgram, scratchFolder } from '@gaugekit/testing'
import { deferred, eventually, ignore, pipedReporter, reporterOnTerminal, turn } from '../../support'

const forever = () => deferred().promise
const steady = (lines) => lines.map((line) => line.replace(/ +\(?[\d.]+m?s\)$/, ''))

describe('timeout', () => {
  test.each([
    ['a task', (reporter, run, options) => reporter.task('Wait', run, options)],
    [
      'a step',
      (reporter, run, options) => reporter.steps([{ name: 'Wait', run: (_, task) => run(task), ...options }]),
    ],
    ['a member', (reporter, run, options) => reporter.map(['Wait'], (_, task) => run(task), options)],
  ])('fails %s whose callback never settles, and aborts its signal', async (_, start) => {
    const { reporter, after } = reporterOnTerminal()
    let signal
    const run = (task) => {
      signal = task.signal
      return forever()
    }
    const running = start(reporter, run, { timeout: 500 }).catch((error) => error)
    await after(499)
    expect(signal.aborted).toBe(false)
    expect((await after(1)).join('\n')).toMatch(/✖ Wait +0.5s\n +Timed out after 500ms$/)
    expect([await running, signal.reason.name]).toEqual([signal.reason, 'TimeoutError'])
  })

  test('fails a task that is ended by hand, unless that has ended', async () => {
    const { reporter, after } = reporterOnTerminal({ columns: 30 })
    reporter.start('Quick', { timeout: 500 }).finish()
    reporter.start('Slow', { timeout: 500 })
    expect((await after(500)).join('\n')).toMatch(/^✔ Quick.*\n✖ Slow +0.5s\n {2}Timed out after 500ms$/)
  })

  test('waits for the command to end, shows its output, and leaves the callback nothing to act on', async () => {
    const { reporter, clock, lines } = pipedReporter()
    const cwd = scratchFolder()
    const later = jest.fn()
    // A shell's child loses a signal until it has dropped the trap, so it is the child that says it is ready.
    const script = 'trap "echo bye; exit" TERM; echo hello; (touch ready; exec sleep 60) & wait'
    const run = async (task) => {
      await task.exec(script, { shell: true, cwd }).catch(ignore)
      await task.task('Later', later)
    }
    const running = reporter.task('Test', run, { timeout: 2000 }).catch(ignore)
    await eventually(() => existsSync(`${cwd}/ready`))
    clock.tick(2000)
    await running.then(turn)
    expect(steady(lines())).toEqual([
      '▸ Test',
      '✖ Test',
      '  Timed out after 2s',
      '  │ hello',
      '  │ bye',
      '↓ Later  skipped: not run',
    ])
    expect(later).not.toHaveBeenCalled()
  })

  test('keeps the process alive until it fires, and no longer than the task', () => {
    const program = async () => {
      const reporter = require('@gaugekit/log/reporter')
      await reporter.task('Quick', () => require('node:timers/promises').setTimeout(20), { timeout: 2 ** 40 })
      await reporter
        .task('Stuck', () => new Promise(() => {}), { timeout: 50 })
        .catch(({ name }) => console.log(name))
    }
    expect(runPiped(saveProgram(program))).toMatchObject({ status: 0, stdout: 'TimeoutError\n' })
  })

  test.each([0, -1, '5', Number.NaN])('of %j is refused before anything runs', async (timeout) => {
    const { reporter, lines } = pipedReporter()
    await expect(reporter.task('a', ignore, { timeout })).rejects.toThrow(/timeout .*: expected milliseconds/)
    await expect(reporter.map([1], ignore, { timeout })).rejects.toThrow(/timeout/)
    await expect(
      reporter.steps([
        { name: 'a', run: ignore },
        { run: ignore, timeout },
      ]),
    ).rejects.toThrow(/timeout/)
    expect(lines()).toEqual([])
  })
})

describe('retry', () => {
  const refuse = (task) => Promise.reject(new Error(`refused ${task.attempt}`))

  test('waits twice as long each time, and its row has the attempt, the last error and the wait', async () => {
    const { reporter, after } = reporterOnTerminal({ columns: 70 })
    const gate = deferred()
    const connect = (task) => (task.attempt < 3 ? refuse(task) : gate.promise)
    const running = reporter.task('Connect', connect, { retry: { times: 3, delay: 2000 } })
    expect(await after(100)).toEqual(['▲ Connect  attempt 1/4 failed: refused 1, retrying in 2s'])
    await after(1900)
    expect(await after(1100)).toEqual(['▲ Connect  attempt 2/4 failed: refused 2, retrying in 3s'])
    await after(2900)
    expect((await after(50))[0]).toMatch(/^\* Connect {2}6s {2}attempt 3\/4$/)
    gate.resolve('ok')
    expect([await running, await after()]).toEqual([
      'ok',
      [expect.stringMatching(/^✔ Connect {2}3 attempts /)],
    ])
  })

  test("in a pipe each retry is a line, and each attempt's output is shown", async () => {
    const { reporter, lines } = pipedReporter({ clock: undefined })
    const run = (task) => task.output.write(`try ${task.attempt}\n`) && refuse(task)
    await expect(reporter.task('Run', run, { retry: { times: 1, delay: 0 } })).rejects.toThrow('refused 2')
    expect(steady(lines())).toEqual([
      '▸ Run',
      '▲ Run: attempt 1/2 failed: refused 1, retrying',
      '  │ try 1',
      '✖ Run  2 attempts',
      '  refused 2',
      '  │ try 2',
    ])
  })

  test.each([
    [200, '200ms'],
    [1500, '1.5s'],
    [90_000, '1m 30s'],
  ])('a wait of %d ms is told as %s', async (delay, words) => {
    const [piped, { reporter, after }] = [pipedReporter(), reporterOnTerminal({ columns: 70 })]
    for (const each of [piped.reporter, reporter]) each.task('Get', refuse, { retry: { times: 1, delay } })
    const said = expect.stringMatching(`retrying in ${words}$`)
    expect([await after(100), piped.lines().slice(1)]).toEqual([[said], [said]])
  })

  test('an attempt starts afresh, and the one that timed out can no longer touch the task', async () => {
    const { reporter, after } = reporterOnTerminal({ columns: 99 })
    const tasks = []
    const same = new Error('same')
    const run = async (task) => {
      tasks.push(task)
      task.advance(4)
      await task.task('Part', () => Promise.reject(same)).catch(ignore)
      return forever()
    }
    reporter.task('Copy', run, { total: 10, timeout: 1000, retry: 1 }).catch(ignore)
    for (const milliseconds of [1000, 500]) await after(milliseconds)
    tasks[0].advance(3)
    tasks[0].fail('zombie')
    expect(tasks.map(({ attempt, signal }) => [attempt, signal.aborted])).toEqual([
      [1, true],
      [2, false],
    ])
    expect((await after(50)).join('\n')).toMatch(/^\* Copy .* 40% +4\/10 +attempt 2\/2\n└ ✖ Part {2}same$/)
  })

  test('an abort ends the wait, and is never retried', async () => {
    const { reporter, clock, lines } = pipedReporter()
    const controller = new AbortController()
    const run = jest.fn(refuse)
    const running = reporter.task('Wait', run, { retry: 5, signal: controller.signal })
    await turn()
    controller.abort('enough')
    await expect(running).rejects.toBe('enough')
    const aborted = jest.fn(() => AbortSignal.abort().throwIfAborted())
    await reporter.task('Abort', aborted, { retry: 5 }).catch(ignore)
    expect([run.mock.calls.length, aborted.mock.calls.length, clock.pendingTimers()]).toEqual([1, 1, 0])
    expect(steady(lines())).toContain('■ Wait  stopped')
  })

  test("holds for each step and member, and a member's failed attempt aborts no sibling", async () => {
    const { reporter } = pipedReporter({ clock: undefined })
    const retry = { times: 2, delay: 1 }
    const flaky = (needed, task) => (task.attempt < needed ? refuse(task) : task.attempt)
    expect(await reporter.map([1, 3, 2], flaky, { retry })).toEqual([1, 3, 2])
    expect(await reporter.steps([{ run: () => 2 }, { run: flaky, retry }])).toEqual([2, 2])
  })

  test.each([
    ['a function', ({ message }) => message !== 'refused 2'],
    ['an async one', async ({ message }) => message !== 'refused 2'],
  ])('asks `if`, as %s, whether an error is worth it', async (_, isWorthIt) => {
    const retry = { times: 5, delay: 0, if: isWorthIt }
    await expect(pipedReporter({ clock: undefined }).reporter.task('Get', refuse, { retry })).rejects.toThrow(
      'refused 2',
    )
  })

  test('fails by the error of an `if` that throws', () =>
    expect(
      pipedReporter().reporter.task('Get', refuse, { retry: { times: 1, if: () => JSON.parse('{') } }),
    ).rejects.toThrow(/JSON/))

  test.each([
    [1000, [0, 1000, 2000, 3000, 4000]],
    [3000, [0, 1000, 3000, 6000, 9000]],
  ])('waits no longer than a maxDelay of %d', async (maxDelay, expected) => {
    const { reporter, clock } = pipedReporter()
    const times = []
    const poll = (task) => times.push(clock.now()) && refuse(task)
    reporter.task('Poll', poll, { retry: { times: 4, delay: 1000, maxDelay } }).catch(ignore)
    for (let second = 0; second < 12; second++) await turn().then(() => clock.tick(1000))
    expect(times).toEqual(expected)
  })

  test.each([
    -1,
    1.5,
    true,
    null,
    {},
    { times: 1, delay: -1 },
    { times: 1, maxDelay: '1s' },
    { times: 1, if: true },
  ])('of %j is refused', (retry) =>
    expect(pipedReporter().reporter.task('a', ignore, { retry })).rejects.toThrow(/^Invalid retry/),
  )
})

test('on the test terminal, a look at the lines lets a retry set its timer', async () => {
  const { reporter, terminal } = reporterOnTerminal()
  const running = reporter.task('Get', (task) => task.attempt > 1 || Promise.reject('no'), { retry: 1 })
  await terminal.lines()
  terminal.tick(500)
  expect(await running).toBe(true)
})
