const { spawnSync } = require('node:child_process')
const { mkdtempSync, readSync, realpathSync, rmSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const { join } = require('node:path')
const { setTimeout: sleep } = require('node:timers/promises')
const pty = require('@lydell/node-pty')
const { createScreen } = require('./terminal')

const REPO = join(__dirname, '../..')
/** Only a failing test waits this long. */
const PATIENCE = 90_000

const cleanups = []
globalThis.afterAll?.(() => {
  for (const cleanup of cleanups.splice(0).reverse()) cleanup()
})

function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'gaugekit-test-')))
  cleanups.push(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Saves a function as a program that can require the packages by name. It closes over nothing. */
function saveProgram(program, ...args) {
  const path = join(scratchFolder(), 'program.js')
  const base = JSON.stringify(join(REPO, 'packages/log/package.json'))
  writeFileSync(
    path,
    `require = require('node:module').createRequire(${base});(${program})(...${JSON.stringify(args)})`,
  )
  return path
}

/** The file that a real process gets for a name. Under Jest, `require.resolve` leads to the source. */
function builtPathOf(name) {
  return runPiped(['-p', `require.resolve('${name}')`], { cwd: join(REPO, 'packages/log') }).stdout.trim()
}

/** Runs Node with its output piped. */
function runPiped(args, { env, ...options } = {}) {
  const all = {
    encoding: 'utf8',
    timeout: PATIENCE,
    maxBuffer: 2 ** 28,
    env: { ...process.env, ...env },
    ...options,
  }
  return spawnSync(process.execPath, [args].flat(), all)
}

/** Once the child has gone, libuv takes the first short read for the end, and a pty gives only 4 kB a read. */
function readToTheEnd({ _socket: socket, fd }) {
  const push = socket.push.bind(socket)
  socket.push = (chunk) => {
    try {
      for (let size = 1; chunk === null && size > 0; ) {
        const rest = Buffer.alloc(4096)
        size = readSync(fd, rest)
        push(rest.subarray(0, size))
      }
    } catch {
      // EIO is the real end.
    }
    return push(chunk)
  }
}

/** Runs Node, or another `command`, on a real pty with an emulated screen. */
function runOnPty(args, { columns = 80, rows = 24, env, command = process.execPath, cwd } = {}) {
  const screen = createScreen({ columns, rows })
  const child = pty.spawn(command, [args].flat(), {
    cols: columns,
    rows,
    cwd,
    env: { ...process.env, ...env },
  })
  readToTheEnd(child)
  let output = ''
  let running = true
  child.onData((data) => {
    output += data
    screen.feed(data)
  })
  const exited = new Promise((resolve) =>
    child.onExit(({ exitCode, signal }) => {
      running = false
      resolve({ code: exitCode, signal })
    }),
  )
  cleanups.push(() => running && child.kill('SIGKILL'))

  const text = async () => (await screen.lines()).join('\n')
  async function until(isReady) {
    for (const deadline = Date.now() + PATIENCE; !(await isReady()); await sleep(10)) {
      if (Date.now() > deadline) throw new Error(`Never saw ${isReady}:\n${await text()}`)
    }
  }
  /** A program that has ended will show nothing more, so its screen, with any crash, is reported at once. */
  const untilShown = (pattern) =>
    until(async () => {
      const hasEnded = !running
      const shown = await text()
      if (hasEnded && !shown.match(pattern)) throw new Error(`The program ended before ${pattern}:\n${shown}`)
      return shown.match(pattern)
    })
  return {
    ...screen,
    exited,
    until,
    untilShown,
    untilCursorHides: () => until(async () => !(await screen.cursorVisible())),
    output: () => output,
    type: (keys) => child.write(keys),
    kill: (signal) => child.kill(signal),
    close: () => child.destroy(),
    async resize(newColumns, newRows = rows) {
      await screen.resize(newColumns, newRows)
      child.resize(newColumns, newRows)
    },
  }
}

/** Runs a shell line on a pty, in which `$NODE` is Node. */
function runShell(line, options = {}) {
  return runOnPty(['-c', line], {
    ...options,
    command: 'sh',
    env: { NODE: process.execPath, ...options.env },
  })
}

module.exports = { builtPathOf, REPO, runOnPty, runPiped, runShell, saveProgram, scratchFolder }
