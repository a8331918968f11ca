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
    const script = 'trap "echo bye; exit" TERM; echo hello; touch ready; sleep 60 & wait'
    const run = async (task) => {
      await task.exec(script, { shell: true, cwd }).catch(ignore)
      await task.task('Later', later)
    }
    const running = reporter.task('Test', run, { timeout: 2000 }).catch(ignore)
    await eventually(() => existsSync(`${cwd}/ready`))
    clock.tick(2000)
    await running.then(turn)
    expect(steady(lines())).toEqual(['▸ Test', '✖ Test', '  Timed out after 2s', '  │ hello', '  │ bye'])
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
