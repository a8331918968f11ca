import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { runShell, saveProgram, scratchFolder } from '@gaugekit/testing'
import { interactiveShell } from '../support'

const withPs = spawnSync('ps', ['-o', 'tpgid=']).stderr?.length === 0 ? test : test.skip

/** Makes Linux look like macOS to our code, and notes each run of ps. */
function hideProc(runs, hasPs) {
  const [fs, childProcess] = [require('node:fs'), require('node:child_process')]
  for (const name of ['readFileSync', 'readdirSync', 'readlinkSync', 'statSync']) {
    const real = fs[name]
    fs[name] = (path, ...rest) => real(String(path).startsWith('/proc') ? '/no/proc' : path, ...rest)
  }
  const { spawnSync: start } = childProcess
  childProcess.spawnSync = (command, ...rest) => {
    fs.appendFileSync(runs, `${command}\n`)
    return start(hasPs ? command : 'no-such-program', ...rest)
  }
}

function withoutProc(body, hasPs = true) {
  const file = `${scratchFolder()}/runs`
  writeFileSync(file, '')
  const program = saveProgram(`(...args) => { (${hideProc})(...args); (${body})() }`, file, hasPs)
  return {
    line: `${process.execPath} ${program}`,
    runs: () => readFileSync(file, 'utf8').split('\n').length - 1,
  }
}

const forever = () => {
  const gauge = new (require('@gaugekit/gauge'))()
  let frames = 0
  setInterval(() => gauge.show(`work ${frames++}`), 50)
  setTimeout(() => console.log('running'), 300)
}
const brief = () => {
  const task = require('@gaugekit/log/reporter').start('work')
  setTimeout(() => task.finish() ?? console.log('result'), 200)
}

withPs('a job draws nothing in the background, and draws after fg', async () => {
  const shell = interactiveShell()
  shell.type(`${withoutProc(forever).line} &\r`)
  await shell.untilShown('running')
  expect(shell.output()).not.toContain('work')
  shell.type('fg\r')
  await shell.untilShown(/work \d+$/)
  shell.type('\x1a')
  await shell.untilShown(/Stopped/)
  const before = shell.output().length
  shell.type('bg; sleep 1; echo $((6 * 7))\r')
  await shell.untilShown('\n42')
  expect(shell.output().slice(before)).not.toMatch(/work \d/)
  shell.type('kill %1\r')
})

withPs('in the foreground, ps is not asked once a frame', async () => {
  const { line, runs } = withoutProc(forever)
  const shell = runShell(line)
  await shell.untilShown(/work [4-9]\d/)
  shell.type('\x03')
  // A busy machine can stall a frame, which looks like a stop.
  expect(runs()).toBeLessThan(8)
})

withPs.each([
  ['x=$($A); echo "$x"', true],
  ['$A | cat', false],
  ['(true; $A; true) | cat', false],
])('%s has rows: %s', async (line, hasRows) => {
  const shell = runShell(line, { env: { A: withoutProc(brief).line } })
  await shell.exited
  expect([/[⠀-⣿].* work/.test(shell.output()), (await shell.lines()).at(-1)]).toEqual([hasRows, 'result'])
})

test('where nothing can tell, there are plain lines', async () => {
  const shell = runShell(withoutProc(brief, false).line)
  await shell.exited
  expect(await shell.lines()).toEqual(['▸ work', expect.stringMatching(/^✔ work \(/), 'result'])
})

withPs("after Ctrl-Z and bg, a blocking call's spinner stays away", async () => {
  const blocks = () => {
    // The spinner's thread has modules of its own, so it gets a path that is not there.
    const threads = require('node:worker_threads')
    const { Worker } = threads
    threads.Worker = class extends Worker {
      constructor(code, options) {
        super(code.replace('/proc/self', '/no/proc'), options)
      }
    }
    const task = require('@gaugekit/log/reporter').start('work')
    task.blocking(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60_000))
  }
  const shell = interactiveShell()
  shell.type(`${withoutProc(blocks).line}\r`)
  await shell.untilShown(/work +1s/)
  shell.type('\x1a')
  await shell.untilShown('Stopped')
  shell.type('sleep 0.5; bg; sleep 1; echo waited$?; kill -9 %1\r')
  await shell.untilShown('waited0')
  expect(shell.output().split('Stopped')[1]).not.toMatch(/[⠀-⣿]/)
})
