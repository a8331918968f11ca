import { writeFileSync } from 'node:fs'
import { runOnPty, runShell, saveProgram, scratchFolder } from '@gaugekit/testing'
import { expectClean, interactiveShell, SIGTERM, withBar } from '../support'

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

  test('include a signal-exit handler that keeps the process alive to clean up', async () => {
    const run = runOnPty(
      withBar(() => {
        setInterval(() => {}, 1000)
        require('signal-exit').onExit(() => {
          setTimeout(() => console.log('cleaned') ?? process.exit(7), 100)
          return true
        })
      }),
    )
    await run.untilCursorHides()
    run.type('\x03')
    await expectClean(run, ['start', 'cleaned'], { code: 7, signal: 0 })
  })

  test('run once for SIGIOT, and a write past the size limit stays an error', async () => {
    const program = (gauge, path) => {
      let calls = 0
      process.on('SIGIOT', () => calls++)
      setTimeout(() => process.kill(process.pid, 'SIGIOT'), 100)
      setTimeout(() => gauge.hide(), 200)
      setTimeout(
        () => require('node:fs').writeFile(path, Buffer.alloc(1e6), ({ code }) => console.log(calls, code)),
        300,
      )
    }
    const run = runShell(`ulimit -f 1; "$NODE" ${withBar(program, `${scratchFolder()}/large`)}`)
    await expectClean(run, ['start', '1 EFBIG'], { code: 0 })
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
  await shell.untilShown(/busy\n\n.*work/)
  shell.type('\x1a')
  await shell.untilShown(/Stopped.*\n\$$/)
  writeFileSync(go, '')
  await shell.until(() => shell.cursorVisible())
  expect((await shell.lines()).at(-1)).toBe('$')
  shell.type('kill -9 %1\r')
  await shell.untilShown(/kill -9 %1\n/)
})

test.each(['TERM', 'INT'])('SIG%s leaves a raw terminal as it was found', async (signal) => {
  const program = (_, name) => {
    process.stdin.setRawMode(true).resume()
    setTimeout(() => process.kill(process.pid, `SIG${name}`), 100)
  }
  const run = runShell(`trap : INT; "$NODE" ${withBar(program, signal)}; stty -a | grep -o -- '-*icanon'`)
  await run.exited
  expect((await run.lines()).at(-1)).toBe('icanon')
})
