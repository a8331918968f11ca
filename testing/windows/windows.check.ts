import { readFileSync } from 'node:fs'
import { writeFiles } from '../packaging/support'
import { windowsProject } from './wine'

let windows
beforeAll(() => {
  windows = windowsProject()
  writeFiles(windows.cwd, {
    'args.js': 'console.log(JSON.stringify(process.argv.slice(2)))',
    'fails.js': "console.log('1 failed'); process.exit(1)",
    'waits.js': 'console.log(process.pid); setTimeout(() => {}, 60_000)',
    'reports.js':
      "require('gaugekit/reporter').start('copy', { total: 4 }).advance(); setTimeout(() => {}, 60_000)",
    'node_modules/.bin/local.cmd': '@echo off\r\nnode "%~dp0\\..\\..\\args.js" %*\r\n',
    'node_modules/.bin/local': '#!/bin/sh\nexit 9',
    'other tools/global.cmd': '@echo off\r\nnode "%~dp0\\..\\args.js" %*\r\n',
    gradlew: '#!/bin/sh\nexit 9',
    'gradlew.bat': '@echo off\r\nnode args.js "%~1" "%~2"\r\n',
    // Wine's %~1 drops the quotes inside an argument too, so this file takes its arguments as they are.
    'each.bat': '@echo off\r\nnode args.js %1 %2\r\n',
    'other tools/script': "#!/usr/bin/env node\nrequire('../args.js')",
  })
})
afterAll(() => windows?.stop())

const resultOf = (...given) => {
  const { status, stderr, result } = windows.run(...given)
  expect({ status, stderr: status === 0 ? '' : stderr }).toEqual({ status: 0, stderr: '' })
  return result
}
/** What a command gives, or the fields of its error. */
const exec = (...args) =>
  resultOf(
    (reporter, ...args) =>
      reporter
        .task('Run', (task) => task.exec(...args))
        .catch(({ message, code, exitCode, command, output }) => ({
          message,
          code,
          exitCode,
          command,
          output,
        })),
    ...args,
  )

test('it is Windows', () => {
  expect(resultOf(() => process.platform)).toBe('win32')
})

describe('exec', () => {
  test('tells a shell line that fails from a program that is missing, and quotes for cmd', () => {
    expect(exec('node fails.js', ["it's here"], { shell: true })).toEqual({
      message: `node fails.js "it's here" exited with code 1`,
      command: `node fails.js "it's here"`,
      exitCode: 1,
      output: '1 failed',
    })
    expect(exec('no-such-program')).toMatchObject({
      code: 'ENOENT',
      message: expect.stringContaining('no such program'),
    })
  })

  // Wine's cmd expands a line more than once, unlike Windows's, so `%NAME%` cannot be checked here.
  const ODD = [
    'a b',
    '',
    'say "hi"',
    '" & echo no',
    'a&b|c<d>e',
    '^(x)',
    'C:\\my dir\\',
    'two\\\\',
    'b c\\\\',
    'x\\"y',
    '!OS!',
    'k=v,w;',
    '{"a b":"c&d"}',
  ]
  test.each([
    ['an .exe', 'node', ['args.js'], {}],
    ['a local .cmd shim', 'local', [], { preferLocal: true }],
    ['a .cmd elsewhere', 'other tools\\global', [], {}],
    ['a script with #!', 'other tools/script', [], {}],
    ['a shell line', 'node args.js', [], { shell: true }],
    ['a shell line to a shim', 'local', [], { shell: true, preferLocal: true }],
  ])('keeps arguments as text through %s', (_, command, first, options) => {
    expect(exec(command, [...first, ...ODD], { ...options, capture: true })).toBe(JSON.stringify(ODD))
  })

  test.each(['./gradlew', '.\\gradlew', 'gradlew', 'node_modules/.bin/local'])(
    'runs the batch file beside the Unix script %s',
    (command) => {
      expect(exec(command, ['a', 'b'], { capture: true })).toBe('["a","b"]')
    },
  )

  test('keeps a last backslash from joining two arguments, in a batch file that quotes them again', () => {
    expect(JSON.parse(exec('gradlew', ['C:\\out\\', 'second'], { capture: true }))).toEqual([
      'C:\\out\\',
      'second',
    ])
  })

  test.each([{}, { shell: true }])(
    'keeps quotes whole in a batch file that reads %%1 itself, with %j',
    (options) => {
      const args = ['say "a b"', 'c"d']
      expect(JSON.parse(exec('each', args, { ...options, capture: true }))).toEqual(args)
    },
  )

  test('runs a program that stat cannot open, as an App Execution Alias is', () => {
    const program = (reporter) => {
      const fs = require('node:fs')
      const { statSync } = fs
      fs.statSync = (path, options) => {
        if (/node\.exe$/i.test(path) && fs.existsSync(path))
          throw Object.assign(new Error('denied'), { code: 'EACCES' })
        return statSync(path, options)
      }
      return reporter.exec('node', ['-p', '6 * 7'], { capture: true })
    }
    expect(resultOf(program)).toBe('42')
  })

  test('leaves out the current folder if it is told to', () => {
    const env = { NoDefaultCurrentDirectoryInExePath: '1' }
    expect(exec('gradlew', { env })).toMatchObject({ code: 'ENOENT' })
    expect(exec('./gradlew', ['a', 'b'], { env, capture: true })).toBe('["a","b"]')
  })

  test('turns delayed expansion off, and takes cmd by name', () => {
    const program = async (reporter) => {
      const started = []
      require('node:diagnostics_channel').subscribe('child_process', (child) => started.push(child.process))
      const printed = await reporter.exec('node args.js', ['!OS!'], { shell: 'cmd.exe', capture: true })
      return [printed, started[0].spawnargs.includes('/v:off')]
    }
    expect(resultOf(program)).toEqual(['["!OS!"]', true])
  })

  test('keeps a per cent sign', () => {
    expect(exec('node args.js', ['100%'], { shell: true, capture: true })).toBe('["100%"]')
  })

  test('refuses a line break that cmd would act on, and runs what is built into cmd', () => {
    expect(exec('local', ['a\necho no'], { preferLocal: true }).message).toContain('line break')
    expect(exec('echo', ['hello'], { capture: true })).toBe('hello')
  })

  test('sets and removes variables in any letter case', () => {
    const program = (reporter) => {
      const show = 'JSON.stringify([process.env.PATH, process.env.OS])'
      const envs = [
        { Path: 'C:\\a', os: undefined },
        { path: 'C:\\b', Os: 'mine' },
      ]
      const task = reporter.start('Run')
      return Promise.all(
        envs.map((env) => task.exec(process.execPath, ['-p', show], { env, capture: true }).then(JSON.parse)),
      )
    }
    expect(resultOf(program)).toEqual([
      ['C:\\a', null],
      ['C:\\b', 'mine'],
    ])
  })

  test('gives input', () => {
    expect(exec('node', ['-e', 'process.stdin.pipe(process.stdout)'], { input: 'é', capture: true })).toBe(
      'é',
    )
  })

  test("ends an aborted child, though Wine's taskkill fails", () => {
    const program = async (reporter) => {
      const task = reporter.start('Run')
      const onLine = () => task.stop()
      const { name, output } = await task.exec('node', ['waits.js'], { onLine }).catch((error) => error)
      return [name, await (async () => process.kill(Number(output), 0))().catch(({ code }) => code)]
    }
    expect(resultOf(program)).toEqual(['AbortError', 'ESRCH'])
  })

  test('runs taskkill to its end before the exit, while the child is there to be found', () => {
    const program = (reporter) => {
      const childProcess = require('node:child_process')
      const { spawnSync } = childProcess
      childProcess.spawnSync = (command, args, options) => {
        console.log(JSON.stringify([command.split('\\').at(-1), process.kill(Number(args.at(-1)), 0)]))
        childProcess.spawnSync = spawnSync
        return spawnSync(command, args, options)
      }
      return reporter.task('Run', (task) => task.exec('node', ['waits.js'], { onLine: () => process.exit() }))
    }
    expect(resultOf(program)).toEqual(['taskkill.exe', true])
  })
})

test("a child's tasks show on the test terminal, through the channel", () => {
  const program = async ({ createReporter }) => {
    const terminal = require('gaugekit/testing').createTerminal({ columns: 40 })
    const task = createReporter(terminal.options).start('Parent')
    const running = task.exec('node', ['reports.js']).catch(() => {})
    let lines = []
    for (let tries = 0; tries < 600 && !/copy.*25%/.test(lines.join()); tries++) {
      await require('node:timers/promises').setTimeout(50)
      terminal.tick(50)
      lines = await terminal.lines()
    }
    task.stop()
    return running.then(() => lines)
  }
  expect(resultOf(program)).toEqual([
    expect.stringMatching(/Parent .*25%$/),
    expect.stringMatching(/^└ . copy .*25%$/),
  ])
})

test('the log file is appended to, run after run', () => {
  const program = (reporter, message) => {
    reporter.configure({ file: 'logs\\debug.log', redact: true })
    reporter.info({ token: 'a' }, message)
  }
  for (const message of ['first', 'second']) resultOf(program, message)
  const lines = readFileSync(`${windows.cwd}/logs/debug.log`, 'utf8').trimEnd().split('\n')
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { message: 'first', fields: { token: '***' } },
    { message: 'second' },
  ])
})

test('a worker counts and logs, blocking work gives its result, and a failed run sets the exit code', () => {
  const program = (reporter) =>
    reporter.run('Hash', async (task) => {
      const code = `require('gaugekit/worker').attach(require('node:worker_threads').workerData).completeWork(3)
        require('gaugekit/reporter').info('from a worker')`
      const worker = new (require('node:worker_threads').Worker)(code, {
        eval: true,
        workerData: task.share(),
      })
      await require('node:events').once(worker, 'exit')
      throw new Error(`counted ${task.blocking(() => task.done)}`)
    })
  expect(windows.run(program)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/from a worker\nx Hash.*\n {2}counted 3\n$/),
  })
})

test('the check for any system passes, but for what Wine cannot judge', () => {
  const { status, stdout } = windows.runFile(`${__dirname}/../system/check.js`)
  expect([status, stdout.match(/^not ok.*/gm), stdout]).toEqual([
    0,
    null,
    expect.stringMatching(/# pass 1\d/),
  ])
})
