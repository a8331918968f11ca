import { existsSync, writeFileSync } from 'node:fs'
import { runOnPty, runPiped, saveProgram, scratchFolder } from '@gaugekit/testing'
import { eventually, pipedReporter } from '../../support'

const steady = (lines) => lines.map((line) => line.replace(/ +\(?[\d.]+m?s\)?$/, ''))

/** Runs a callback, which closes over nothing, under `run`. */
const programOf = (name, callback) =>
  saveProgram(`async () => {
    const reporter = require('@gaugekit/log/reporter')
    const { setTimeout: sleep } = require('node:timers/promises')
    const callback = (task) => (${callback})({ task, reporter, sleep })
    console.log(await reporter.run(...${JSON.stringify(name ? [name] : [])}, callback))
  }`)

test.each([
  ['a result', 'All', () => 7, 0, ['▸ All', '✔ All']],
  ['no name', '', ({ task }) => task.map([1], () => 7, { name: 'Map' }).then(() => 7), 0, ['▸ Map', '✔ Map']],
  ['an error', 'All', () => Promise.reject(new Error('no')), 1, ['▸ All', '✖ All', '  no']],
  ['an error and no name', '', () => Promise.reject(new Error('no')), 1, ['✖ no']],
  [
    'a shown error',
    '',
    ({ task }) => task.task('A', () => Promise.reject(new Error('no'))),
    1,
    ['▸ A', '✖ A', '  no'],
  ],
  [
    'a shown string',
    '',
    ({ reporter }) => reporter.task('A', () => Promise.reject('no')),
    1,
    ['▸ A', '✖ A', '  no'],
  ],
  ['fail', 'All', ({ task }) => task.fail('no'), 1, ['▸ All', '✖ All', '  no']],
  [
    'an error after its end',
    'All',
    ({ task }) => task.finish() ?? Promise.reject('no'),
    1,
    ['▸ All', '✔ All', '✖ no'],
  ],
  ['an abort', '', () => AbortSignal.abort().throwIfAborted(), 1, ['✖ This operation was aborted']],
  [
    'its own exit code',
    '',
    () => Promise.reject(Object.assign(process, { exitCode: 4 }) && 'no'),
    4,
    ['✖ no'],
  ],
  [
    'a command and no name',
    '',
    ({ task }) => task.exec('seq 1; false', { shell: true }),
    1,
    [expect.stringMatching(/^✖ .*code 1/), '  │ 1'],
  ],
])('with %s', (_, name, callback, code, report) => {
  const { status, stdout, stderr } = runPiped(programOf(name, callback))
  expect([status, stdout, steady(stderr.trimEnd().split('\n'))]).toEqual([
    code,
    code ? 'undefined\n' : '7\n',
    report,
  ])
})

test('a mistake in the call throws, and a run leaves no listener', async () => {
  const { reporter } = pipedReporter()
  const before = process.listenerCount('SIGINT')
  expect(() => reporter.run('All')).toThrow(/callback undefined/)
  expect(() => reporter.run(() => {}, { timeout: 'soon' })).toThrow(/timeout 'soon'/)
  await reporter.run(() => {})
  expect(process.listenerCount('SIGINT')).toBe(before)
})

describe('an interrupted run', () => {
  const stash = async ({ task, reporter }) => {
    try {
      await task.task('Lint', (lint) => lint.exec('echo linting; exec sleep 60', { shell: true }))
    } finally {
      await reporter.task('Restore', (restore) => restore.exec('sleep 2.5; touch restored', { shell: true }))
    }
  }

  test.each([
    ['Ctrl-C', (run) => run.type('\x03'), 2],
    ['SIGTERM', (run) => run.kill('SIGTERM'), 15],
  ])('cleans up after %s, for as long as that takes', async (_, interrupt, signal) => {
    const cwd = scratchFolder()
    const run = runOnPty(programOf('Commit', stash), { cwd })
    await run.untilShown('│ linting')
    interrupt(run)
    await run.untilShown(/. Restore.*\n■ Stopping. Ctrl-C again ends it now.$/)
    expect(await run.exited).toMatchObject({ signal })
    expect(steady(await run.lines())).toEqual([
      '✔ Restore',
      '■ Commit  stopped',
      '└ ■ Lint  stopped',
      '    │ linting',
    ])
    expect([existsSync(`${cwd}/restored`), await run.cursorVisible()]).toEqual([true, true])
  })

  test('under npm run, which passes Ctrl-C on, still cleans up', async () => {
    const cwd = scratchFolder()
    writeFileSync(
      `${cwd}/package.json`,
      JSON.stringify({ scripts: { go: `exec node ${programOf('Commit', stash)}` } }),
    )
    const run = runOnPty(['run', '-s', 'go'], { cwd, command: 'npm' })
    await run.untilShown('│ linting')
    run.type('\x03')
    await eventually(() => existsSync(`${cwd}/restored`))
    await run.untilShown('✔ Restore')
  })

  test('ends at once on the second signal, and in CI says so in a line', async () => {
    const cwd = scratchFolder()
    const run = runOnPty(programOf('Commit', stash), { cwd, env: { CI: '1' } })
    await run.untilShown('▸ Commit › Lint')
    run.type('\x03')
    await run.untilShown(/▲ Stopping.*▸ Restore/s)
    run.type('\x03')
    expect(await run.exited).toMatchObject({ signal: 2 })
    expect([await run.lines(), existsSync(`${cwd}/restored`)]).toEqual([
      expect.arrayContaining([expect.stringMatching(/■ Restore {2}stopped/)]),
      false,
    ])
  })

  test("ends although the callback never settles, and calls the program's handlers once", async () => {
    const hang = ({ sleep }) => {
      process.on('SIGINT', () => console.log('handled'))
      return sleep(600_000)
    }
    const run = runOnPty(programOf('Hang', hang))
    await run.untilShown('Hang')
    run.type('\x03')
    expect(await run.exited).toMatchObject({ signal: 2 })
    expect(steady(await run.lines())).toEqual(['handled', '■ Hang  stopped'])
  })

  test.each([{}, { CI: '1' }])(
    "under %j leaves blocking work, and runs signal-exit's callbacks",
    async (env) => {
      const block = ({ task }) => {
        require('signal-exit').onExit(() => void console.log('on exit'))
        try {
          task.blocking(() => {
            for (console.log('busy'); ; );
          })
        } finally {
          console.log('cleaned')
        }
      }
      const run = runOnPty(programOf('Hash', block), { env })
      await run.untilShown('busy')
      run.type('\x03')
      expect(await run.exited).toMatchObject({ signal: 2 })
      expect((await run.lines()).join('\n')).toMatch(/cleaned\n■ Hash {2}stopped.*\non exit$/)
    },
  )
})

test('after an unhandled rejection, only clean-up starts', () => {
  const publish = async ({ task, reporter, sleep }) => {
    task.defer('Tidy', () => reporter.exec('true'))
    Promise.reject(new Error('boom'))
    await sleep(50)
    await reporter.task('Publish', () => console.log('published'))
  }
  expect(runPiped(programOf('All', publish))).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/↓ Publish {2}skipped: not run\n.*✔ All › Tidy/s),
  })
})

test('after Ctrl-C every callback gets its time, and one that is cut off is named', () => {
  const all = ({ task, sleep }) => {
    const job = (name, delay) =>
      task.task(name, ({ signal }) =>
        sleep(60_000, 0, { signal }).finally(() => sleep(delay).then(() => console.log(name))),
      )
    setTimeout(() => process.kill(process.pid, 'SIGINT'), 50)
    return Promise.all([job('Quick', 0), job('Slow', 100), job('Stuck', 60_000)])
  }
  expect(runPiped(programOf('All', all))).toMatchObject({
    signal: 'SIGINT',
    stdout: 'Quick\nSlow\n',
    stderr: expect.stringContaining('▲ Stuck: still running, and no longer waited for'),
  })
})

test.each([
  ['is never awaited', "server.exec('sleep', ['60'])", 'undefined'],
  ['is only chained', "server.exec('sleep', ['60']).then(() => {})", 'undefined'],
  ['is awaited', "const awaited = server.exec('sleep', ['60'])", 'await awaited.catch(({ name }) => name)'],
])('a server that %s is stopped without failing the run', (_, start, result) => {
  const body = `async ({ task, sleep }) => { const server = task.start('Server'); ${start}
    await sleep(50); server.stop(); await sleep(200); return ${result} }`
  expect(runPiped(programOf('All', body))).toMatchObject({
    status: 0,
    stdout: result === 'undefined' ? 'undefined\n' : 'AbortError\n',
  })
})

test('process.exit names the clean-up that it skips', () => {
  const exit = ({ task }) => task.defer('Restore', () => {}) ?? process.exit(3)
  expect(runPiped(programOf('All', exit)).stderr).toContain('↓ Restore  skipped: not run')
})
