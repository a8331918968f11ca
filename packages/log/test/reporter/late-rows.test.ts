import { runOnPty, runPiped, saveProgram } from '@gaugekit/testing'

describe('before the screen has loaded', () => {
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

  test("the first frame brings a map's members into the tree, and each row still shows once", async () => {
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
