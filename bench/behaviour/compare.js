// The rows of the README's comparison that say what a library does. Each is tried in a real process, on a real pty.
const { spawn } = require('node:child_process')
const { existsSync, mkdtempSync, readFileSync, rmSync } = require('node:fs')
const { tmpdir } = require('node:os')
const { join } = require('node:path')
const { setTimeout: sleep } = require('node:timers/promises')
const pty = require('@lydell/node-pty')
const { Terminal } = require('@xterm/headless')

const LIBRARIES = ['gaugekit', 'listr2 and execa', 'tasuku and tinyexec', 'ora', 'cli-progress']
const PROGRAM = join(__dirname, 'program.mjs')
const env = { PATH: process.env.PATH, TERM: 'xterm-256color', LANG: 'en_US.UTF-8' }

async function until(isReady) {
  for (const limit = Date.now() + 10_000; !isReady(); await sleep(20))
    if (Date.now() > limit) throw new Error('The program did not get ready in 10 s')
}

function isRunning(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
  } catch {
    return false
  }
}

async function afterLog(node, library) {
  const terminal = new Terminal({ cols: 80, rows: 24, allowProposedApi: true })
  const child = pty.spawn(node, [PROGRAM, library, 'log'], { cols: 80, rows: 24, env })
  child.onData((data) => terminal.write(data))
  const lines = () =>
    [0, 1, 2, 3].map((row) => terminal.buffer.active.getLine(row).translateToString().trim()).filter(Boolean)
  await until(() => lines().some((line) => line.includes('Job')))
  await sleep(1000)
  child.kill('SIGKILL')
  const [first, second] = lines()
  return first === 'a line' && second.includes('Job')
    ? 'lands above'
    : `shows ${JSON.stringify([first, second])}`
}

/** The program runs under a shell that stays, so that the terminal does not close and end everything. */
const afterStop = (stop) => async (node, library) => {
  const cwd = mkdtempSync(join(tmpdir(), 'gaugekit-bench-'))
  const line = `trap : INT; sh -c 'echo $$ > program; exec "$@"' - "$@"; sleep 60`
  const shell = pty.spawn('sh', ['-c', line, '-', node, PROGRAM, library, 'hang'], { cwd, env })
  const pidOf = (name) => existsSync(join(cwd, name)) && Number(readFileSync(join(cwd, name), 'utf8'))
  await until(() => pidOf('grandchild'))
  await sleep(200)
  stop(shell, pidOf('program'))
  // gaugekit and execa both give a child 5 s before SIGKILL.
  await sleep(6500)
  const isLeft = isRunning(pidOf('grandchild'))
  const result = `${existsSync(join(cwd, 'cleaned')) ? 'cleans up' : 'no clean-up'}, grandchild ${isLeft ? 'left' : 'ended'}`
  if (isLeft) process.kill(pidOf('grandchild'), 'SIGKILL')
  shell.kill('SIGHUP')
  rmSync(cwd, { recursive: true })
  return result
}

async function inCi(node, library) {
  const child = spawn(node, [PROGRAM, library, 'quiet'], { env: { ...env, CI: '1' } })
  let text = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (text += data))
  await sleep(31_500)
  child.kill('SIGKILL')
  return JSON.stringify(text)
}

const TRIALS = {
  'console.log under a running task': afterLog,
  'Ctrl-C in a command': afterStop((shell) => shell.write('\x03')),
  'SIGTERM in a command': afterStop((_, pid) => process.kill(pid, 'SIGTERM')),
  'SIGKILL in a command': afterStop((_, pid) => process.kill(pid, 'SIGKILL')),
  'What CI has got after 31 s of silent work': inCi,
}

/** Prints what each library did. It reads /proc, so it needs Linux. */
async function compareBehaviour(node) {
  for (const [name, trial] of Object.entries(TRIALS)) {
    const results = await Promise.all(LIBRARIES.map((library) => trial(node, library)))
    console.log(`\nBehaviour: ${name}`)
    for (const [index, library] of LIBRARIES.entries())
      console.log(`  ${library.padEnd(28)}${results[index]}`)
  }
}

module.exports = { compareBehaviour }
