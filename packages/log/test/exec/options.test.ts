import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { PassThrough, Readable } from 'node:stream'
import { pathToFileURL } from 'node:url'
import { runOnPty, saveProgram, scratchFolder } from '@gaugekit/testing'
import { deferred, ignore, pipedReporter, reporterOnTerminal, withFifos } from '../support'

const shell = true
const capture = true
const exec = (...args) => pipedReporter().reporter.task('Run', (task) => task.exec(...args))
const steady = (lines) => lines.map((line) => line.replace(/ +\(?[\d.]+m?s\)?$/, ''))

test("timeout ends the command on the reporter's clock, and fails its task", async () => {
  const { reporter, clock, lines } = pipedReporter()
  const onLine = () => clock.tick(1500)
  const running = reporter.task('Run', (task) =>
    task.exec('echo stuck; exec sleep 60', { shell, timeout: 1500, onLine }),
  )
  await expect(running).rejects.toMatchObject({ name: 'TimeoutError', code: 'ETIMEDOUT', output: 'stuck' })
  expect(lines().join('\n')).toMatch(/✖ Run.*\n.*timed out after 1.5s.*\n {2}│ stuck$/)
})

describe('input', () => {
  test.each([
    ['a string', 'cat', () => 'é\n'],
    ['bytes', 'cat', () => Buffer.from('é')],
    ['a stream', 'cat', () => Readable.from(['é'])],
    ['more than is read', 'head -n 1', () => Readable.from(Array(1000).fill('é\n'.repeat(1000)))],
  ])('may be %s', async (_, line, input) => {
    expect(await exec(line, { shell, capture, input: input() })).toBe('é')
  })

  withFifos('that is whole can be opened by its name', async () => {
    expect(await exec('cat /dev/stdin', { shell, capture, input: 'é' })).toBe('é')
  })

  test('that stays open keeps a watcher alive', async () => {
    const input = new PassThrough()
    const onLine = (line) => (line === 'watching' ? input.write('changed\n') : input.end())
    expect(await exec('echo watching; cat', { shell, capture, input, onLine })).toBe('watching\nchanged')
  })

  test('that is destroyed with no error ends the command too', async () => {
    const input = new PassThrough()
    const onLine = () => input.destroy()
    await expect(exec('echo ready; cat', { shell, input, onLine })).rejects.toThrow('closed before its end')
    await expect(exec('cat', { input })).rejects.toThrow('closed before its end')
  })

  test('that fails ends the command, with that error', async () => {
    const input = new PassThrough()
    const onLine = () => input.destroy(new Error('unreadable'))
    await expect(exec('echo ready; exec sleep 60', { shell, input, onLine })).rejects.toThrow('unreadable')
    await expect(exec('sleep', ['60'], { input })).rejects.toThrow('unreadable')
  })
})

describe('onLine', () => {
  test('gets plain lines from both streams, with their secrets, and the last one too', async () => {
    const seen = []
    const line = 'printf "\\033[32mkey\\033[0m hunter2\\r\\n"; printf "5%%\\rlast" >&2'
    await pipedReporter({ redact: ['hunter2'] })
      .reporter.start('Run')
      .exec(line, { shell, onLine: (each) => seen.push(each) })
    expect(seen).toEqual(['key hunter2', 'last'])
  })

  test.each([() => JSON.parse('{'), async () => JSON.parse('{')])(
    'that throws ends the command',
    async (onLine) => {
      await expect(exec('echo one; exec sleep 60', { shell, onLine })).rejects.toThrow(/JSON/)
    },
  )
})

describe("a linter's warning", () => {
  const lint = (reporter, keep) =>
    reporter.map(
      ['a.js'],
      (_, task) => task.exec('echo noise', { shell }).then(() => task.exec('echo unused', { shell, keep })),
      { name: 'Lint' },
    )

  test.each([
    ['info', true, ['✔ Lint', '└ ✔ a.js', '    │ unused']],
    ['warn', true, ['✔ Lint › a.js', '  │ unused']],
    ['error', true, []],
    ['info', false, ['✔ Lint']],
    ['debug', true, ['a.js │ noise', 'a.js │ unused', '✔ Lint']],
    ['debug', false, ['a.js │ noise', 'a.js │ unused', '✔ Lint']],
  ])('on a terminal at %s, with keep: %s', async (level, keep, expected) => {
    const { reporter, after } = reporterOnTerminal({}, { level })
    await lint(reporter, keep)
    expect(steady(await after())).toEqual(expected)
  })
})

test('color asks only when it is given, and our stream has colour', async () => {
  const ask = ({ reporter }, color) =>
    reporter.start('Run').exec('echo "[$FORCE_COLOR$CLICOLOR_FORCE]"', { shell, capture, color })
  const answers = [
    ask(reporterOnTerminal(), true),
    ask(reporterOnTerminal(), undefined),
    ask(pipedReporter(), true),
  ]
  expect(await Promise.all(answers)).toEqual(['[11]', '[]', '[]'])
})

test('preferLocal looks from cwd upwards, before PATH', async () => {
  const folder = scratchFolder()
  for (const each of ['node_modules/.bin', 'packages/a']) mkdirSync(`${folder}/${each}`, { recursive: true })
  writeFileSync(`${folder}/node_modules/.bin/uname`, '#!/bin/sh\necho local', { mode: 0o755 })
  const cwd = pathToFileURL(`${folder}/packages/a`)
  expect(await exec('uname', { cwd, capture, preferLocal: true })).toBe('local')
  expect(await exec('uname', { cwd, capture })).not.toBe('local')
})

test('Python is told not to buffer, unless the program says otherwise, and gpg is kept off the terminal', async () => {
  const show = (env) => exec('echo "[$PYTHONUNBUFFERED] $GPG_TTY"', { shell, capture, env })
  expect(await show({ GPG_TTY: '/dev/pts/1' })).toMatch(/^\[.+\] \/dev\/tty$/)
  expect(await show({ PYTHONUNBUFFERED: undefined, GPG_TTY: undefined })).toBe('[] ')
})

test('interactive commands take turns at the terminal, with the rows away', async () => {
  const program = () => {
    const ask = (name, task) =>
      task.exec(`printf "${name}? "; read answer </dev/tty; echo "got $answer"`, {
        shell: true,
        interactive: true,
      })
    const reporter = require('@gaugekit/log/reporter')
    reporter.run('Ask', (task) =>
      require('node:timers/promises')
        .setTimeout(200)
        .then(() => task.map(['one', 'two'], ask)),
    )
  }
  const run = runOnPty(saveProgram(program))
  for (const name of ['one', 'two']) {
    await run.untilShown(RegExp(`${name}\\?$`))
    expect(await run.cursorVisible()).toBe(true)
    run.type(`${name}!\r`)
  }
  expect(await run.exited).toMatchObject({ code: 0 })
  expect(steady(await run.lines())).toEqual(['one? one!', 'got one!', 'two? two!', 'got two!', '✔ Ask  2/2'])
})

test('an interactive command that waits for its turn can be aborted, and one that has it is ended', async () => {
  const { reporter } = pipedReporter()
  const [first, second] = [reporter.start('First'), reporter.start('Second')]
  const started = deferred()
  const options = { shell, capture, interactive: true, input: '', onLine: started.resolve }
  const runs = [first, second].map((task) =>
    task.exec('echo up; exec sleep 60', options).catch(({ name }) => name),
  )
  await started.promise
  second.stop()
  expect(await runs[1]).toBe('AbortError')
  first.stop()
  expect(await runs[0]).toBe('AbortError')
})

test.each([
  { input: 5 },
  { onLine: 'x' },
  { keep: 'yes' },
  { timeout: -1 },
  { interactive: true, onLine: ignore },
])('%j is refused', (options) => expect(exec('true', options)).rejects.toThrow(/^Invalid .*expected/))

describe('shell', () => {
  test.each(['bash', '/bin/bash'])('may be %s, which gets the arguments as text', async (name) => {
    expect(
      await exec('[[ -n $BASH_VERSION ]] && echo {a,b}', ['{c,d}', "it's"], { shell: name, capture }),
    ).toBe("a b {c,d} it's")
  })

  test('that we cannot quote for takes a line, but no arguments', async () => {
    await expect(exec('echo', ['a'], { shell: '/usr/bin/fish' })).rejects.toThrow(
      'cannot be quoted for /usr/bin/fish',
    )
    await expect(exec('echo a', { shell: '/no/fish' })).rejects.toThrow('there is no shell /no/fish')
  })
})

test('with cwd, a child reads that folder in PWD', async () => {
  const cwd = scratchFolder()
  expect(await pipedReporter().reporter.exec('printenv', ['PWD'], { cwd, capture: true })).toBe(cwd)
})

test('a cwd that is a symbolic link leads to the same parent folder as under spawn', async () => {
  const folder = scratchFolder()
  mkdirSync(`${folder}/packages/app`, { recursive: true })
  symlinkSync('packages/app', `${folder}/link`)
  const options = { cwd: `${folder}/link`, shell: true, capture: true }
  expect(await pipedReporter().reporter.exec('cd .. && pwd', options)).toBe(`${folder}/packages`)
})
