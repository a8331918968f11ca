import { readFileSync, writeFileSync } from 'node:fs'
import { constants } from 'node:os'
import { runOnPty, runShell, saveProgram, scratchFolder } from '@gaugekit/testing'

const BAR = '[#########.........] - work'
const { SIGINT, SIGTERM, SIGHUP } = constants.signals

/** A program that shows a bar, then runs `rest` with it. */
function withBar(rest, ...args) {
  const start = "const gauge = new (require('@gaugekit/gauge'))({ theme: 'ASCII' }); gauge.show('work', 0.5)"
  return saveProgram(`(...args) => { console.log('start'); ${start}; (${rest})(gauge, ...args) }`, ...args)
}

const idle = () => setInterval(() => {}, 1000)

const interactiveShell = () =>
  runOnPty(['--norc', '-i'], { command: 'bash', columns: 200, env: { PS1: '$ ', HISTFILE: '/dev/null' } })

async function expectClean(run, lines, ending) {
  expect(await run.exited).toMatchObject(ending)
  expect(await run.lines()).toEqual(lines)
  expect(await run.cursorVisible()).toBe(true)
}

test('importing starts, adds, patches and writes nothing', async () => {
  const run = runOnPty(
    saveProgram(() => {
      const state = () => [process.stdout.write, process.stderr.write, process.emit, ...process.eventNames()]
      const before = state()
      require('node:async_hooks')
        .createHook({ init: (_id, type) => process._rawDebug(`started ${type}`) })
        .enable()
      for (const name of ['color-support', 'gauge', 'gauge/v1', 'log', 'log/trackers', 'log/worker']) {
        require(`@gaugekit/${name}`)
      }
      require('node:assert').deepStrictEqual(state(), before)
    }),
  )
  expect(await run.exited).toMatchObject({ code: 0 })
  expect(run.output()).toBe('')
})

test('console lines land above the bar, and all is put back after it', async () => {
  const run = runOnPty(
    withBar(async (gauge) => {
      console.log('out')
      console.error('err')
      process.stdout.write(Buffer.from('bytes\n'))
      await require('node:events').once(process.stdin, 'data')
      process.stdin.destroy()
      gauge.hide()
      await require('node:timers/promises').setTimeout(20)
      const patched = [process.stdout, process.stderr].some((stream) => Object.hasOwn(stream, 'write'))
      console.log(patched, process.listenerCount('SIGINT'), process.listenerCount('exit'))
    }),
  )
  await run.untilShown(/bytes\n.*work/)
  expect(await run.lines()).toEqual(['start', 'out', 'err', 'bytes', BAR])
  run.type('x\x04')
  await expectClean(run, ['start', 'out', 'err', 'bytes', 'false 0 0'], { code: 0 })
})

test('an unfinished line from before the bar is kept', async () => {
  const run = runOnPty(
    saveProgram(() => {
      process.stdout.write('unfinished')
      ;new (require('@gaugekit/gauge'))().show('work', 0.5)
    }),
  )
  await expectClean(run, ['unfinished'], { code: 0 })
})

test('a readline question stays intact while it is typed', async () => {
  const run = runOnPty(
    withBar(async (gauge) => {
      setInterval(() => gauge.pulse(), 5)
      const prompt = require('node:readline/promises').createInterface(process.stdin, process.stdout)
      console.log(`hello ${await prompt.question('name? ')}`)
      prompt.close()
    }),
  )
  await run.untilShown('name?')
  run.type('Ax\x7fda')
  await run.untilShown('Ada')
  expect([await run.lines(), await run.cursorVisible()]).toEqual([['start', 'name? Ada'], true])
  run.type('\r')
  await run.untilShown(/name\? Ada\nhello Ada\n.*work$/)
})

test('a child process can ask a question while the bars are suspended', async () => {
  const run = runOnPty(
    withBar((gauge) => {
      const ask = ['-c', 'printf "passphrase: "; read answer; echo "got $answer"']
      setTimeout(() => {
        gauge.constructor.suspend(() =>
          require('node:child_process').spawnSync('sh', ask, { stdio: 'inherit' }),
        )
        setInterval(() => {}, 1000)
      }, 100)
    }),
  )
  await run.untilShown('passphrase:')
  expect([await run.lines(), await run.cursorVisible()]).toEqual([['start', 'passphrase:'], true])
  run.type('open\r')
  await run.untilShown(/got open\n.*work/)
  expect(await run.lines()).toEqual(['start', 'passphrase: open', 'got open', BAR])
})

test('a real resize leaves one bar', async () => {
  const run = runOnPty(withBar(idle))
  await run.untilCursorHides()
  await run.resize(11)
  await run.untilShown(/#$/)
  await run.resize(60)
  await run.untilShown('work')
  expect(await run.lines()).toEqual(['start', BAR])
})

describe('every ending leaves a clean screen and its own exit status', () => {
  test.each([
    ['SIGINT', SIGINT],
    ['SIGTERM', SIGTERM],
    ['SIGHUP', SIGHUP],
  ])('%s', async (name, signal) => {
    const run = runOnPty(withBar(idle))
    await run.untilCursorHides()
    run.kill(name)
    await expectClean(run, ['start'], { signal })
  })

  test.each([
    ['the end of the work', () => setTimeout(() => {}, 100), 0],
    ['process.exit', () => setTimeout(() => process.exit(3), 100), 3],
    [
      'a bar shown from an exit handler',
      (gauge) => process.on('exit', () => gauge.hide() ?? gauge.show('late')),
      0,
    ],
  ])('%s', async (_, program, code) => {
    await expectClean(runOnPty(withBar(program)), ['start'], { code })
  })

  test.each([
    ['a throw', () => setTimeout(() => require('node:assert').fail('boom'), 100)],
    ['a rejection', () => setTimeout(() => Promise.reject(new Error('boom')), 100)],
  ])('%s', async (_, program) => {
    const run = runOnPty(withBar(program))
    expect(await run.exited).toMatchObject({ code: 1 })
    const text = (await run.lines()).join('\n')
    expect([text.includes(': boom'), text.includes('....]'), await run.cursorVisible()]).toEqual([
      true,
      false,
      true,
    ])
  })
})

describe("the program's own signal handlers", () => {
  test.each(['on', 'once'])('decide what happens, when added with %s before the bar', async (method) => {
    const program = (add) => {
      process[add]('SIGINT', () => {
        console.log('tidying')
        setTimeout(() => process.exit(7), 200)
      })
      ;new (require('@gaugekit/gauge'))().show('work', 0.5)
      setInterval(() => {}, 1000)
    }
    const run = runOnPty(saveProgram(program, method))
    await run.untilCursorHides()
    run.type('\x03')
    await expectClean(run, ['tidying'], { code: 7, signal: 0 })
  })

  test('can raise the signal again when they find themselves alone', async () => {
    const run = runOnPty(
      withBar(() => {
        setInterval(() => {}, 1000)
        process.on('SIGTERM', function last() {
          if (process.listenerCount('SIGTERM') === 1)
            process.off('SIGTERM', last).kill(process.pid, 'SIGTERM')
        })
      }),
    )
    await run.untilCursorHides()
    run.kill('SIGTERM')
    await expectClean(run, ['start'], { signal: SIGTERM })
  })

  test("include the program's own signal-exit", async () => {
    const run = runOnPty(
      withBar(() => {
        require('signal-exit').onExit((_code, signal) => console.log(`theirs: ${signal}`))
        setInterval(() => {}, 1000)
      }),
    )
    await run.untilCursorHides()
    run.kill('SIGTERM')
    await expectClean(run, ['start', 'theirs: SIGTERM'], { signal: SIGTERM })
  })
})

describe('a loop that never yields', () => {
  test.each([0, 200])(
    'draws, and Ctrl-C ends it with the cursor visible (it starts after %d ms)',
    async (delay) => {
      const program = (gauge, wait) => {
        const spin = () => {
          for (const start = Date.now(); ; ) gauge.show(`after ${Math.floor((Date.now() - start) / 100)}`)
        }
        if (wait > 0) setTimeout(spin, wait)
        else spin()
      }
      const run = runOnPty(withBar(program, delay))
      await run.untilShown(/after ([3-9]|\d\d)/)
      run.type('\x03')
      expect(await run.exited).toMatchObject({ signal: SIGINT })
      expect(await run.cursorVisible()).toBe(true)
    },
  )

  test('is guarded again once it yields', async () => {
    const run = runOnPty(
      withBar((gauge) => {
        for (const end = Date.now() + 200; Date.now() < end; ) gauge.pulse()
        gauge.show('yielded')
        setInterval(() => {}, 1000)
      }),
    )
    await run.untilShown('yielded')
    await run.untilCursorHides()
    run.type('\x03')
    await expectClean(run, ['start'], { signal: SIGINT })
  })

  test('a signal during one long step is not lost when the bar is then hidden', async () => {
    const run = runOnPty(
      withBar((gauge) => {
        setInterval(() => {}, 1000)
        setTimeout(() => {
          process.kill(process.pid, 'SIGINT')
          for (const end = Date.now() + 300; Date.now() < end; );
          gauge.show('done', 1)
          gauge.hide()
        }, 100)
      }),
    )
    await expectClean(run, ['start'], { signal: SIGINT })
  })
})

test('Ctrl-Z erases the bar, bg keeps it away, and fg brings it back', async () => {
  const program = withBar((gauge) => {
    setInterval(() => gauge.show(), 10)
    process.on('SIGCONT', () => setTimeout(() => console.log('continued'), 200))
  })
  const shell = interactiveShell()
  const bars = async () => (await shell.lines()).filter((line) => line.includes('work')).length
  shell.type(`${process.execPath} ${program}\r`)
  await shell.untilCursorHides()
  shell.type('\x1a')
  await shell.untilShown('Stopped')
  expect([await bars(), await shell.cursorVisible()]).toEqual([0, true])
  shell.type('bg\r')
  await shell.untilShown('continued')
  expect([await bars(), await shell.cursorVisible()]).toEqual([0, true])
  shell.type('fg\r')
  await shell.untilCursorHides()
  expect(await bars()).toBe(1)
  shell.type('\x03')
  await shell.untilShown(/\$$/)
  expect([await bars(), await shell.cursorVisible()]).toEqual([0, true])
})

test("Ctrl-Z under a parent that stops first leaves the shell's prompt alone", async () => {
  const go = `${scratchFolder()}/go`
  const program = withBar((gauge, path) => {
    setInterval(() => {}, 1000)
    setTimeout(() => {
      gauge.print('busy')
      while (!require('node:fs').existsSync(path));
    }, 100)
  }, go)
  const shell = interactiveShell()
  shell.type(`sh -c '${process.execPath} ${program}; true'\r`)
  await shell.untilShown(/busy\n.*work/)
  shell.type('\x1a')
  await shell.untilShown(/Stopped.*\n\$$/)
  writeFileSync(go, '')
  await shell.until(() => shell.cursorVisible())
  expect((await shell.lines()).at(-1)).toBe('$')
  shell.type('kill -9 %1\r')
  await shell.untilShown(/kill -9 %1\n/)
})

describe('redirection', () => {
  const program = () =>
    withBar((gauge) => {
      gauge.enable()
      process.stdout.write(Buffer.from([0xff, 0x00, 0x41]))
      setTimeout(() => {}, 150)
    })

  test('a redirected stdout gets its bytes untouched, and the bar still shows', async () => {
    const file = `${scratchFolder()}/out`
    const run = runShell(`"$NODE" ${program()} >${file}`)
    await expectClean(run, [], { code: 0 })
    expect(run.output()).toContain(BAR)
    expect(readFileSync(file, 'latin1')).toBe('start\n\xff\x00A')
  })

  test('2>file gets no escapes while stdout is a terminal', async () => {
    const file = `${scratchFolder()}/err`
    await runShell(`"$NODE" ${program()} 2>${file}`).exited
    expect(readFileSync(file, 'utf8')).toBe('')
  })

  test('a dumb terminal gets no escapes', async () => {
    const run = runShell(`TERM=dumb "$NODE" ${program()}`)
    await run.exited
    expect(run.output()).toMatch(/^start[^\x1b]*$/)
  })
})
