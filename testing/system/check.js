// What `exec` needs of the system that this runs on: npm run check:system
// It needs nothing but Node, and no shell of its own, so that it runs on macOS and Windows too.
const assert = require('node:assert/strict')
const { spawnSync } = require('node:child_process')
const { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const { join } = require('node:path')
const { after, test } = require('node:test')
const { setTimeout: sleep } = require('node:timers/promises')

const REPORTER = require.resolve('../../dist/log/entry/reporter.js')
const NODE = process.execPath
const ON_WINDOWS = process.platform === 'win32'
const reporter = require(REPORTER).createReporter({ level: 'silent' })
const cwd = mkdtempSync(join(tmpdir(), 'gaugekit system check '))
const capture = true

const check = (name, body, skip = false) => test(name, { timeout: 60_000, skip }, body)
const notUnderWine = (reason) => process.env.UNDER_WINE && reason
const read = (name) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), 'utf8') : '')
const failureOf = (running) =>
  running.then(
    () => assert.fail('It should have failed'),
    (error) => error,
  )

/** Saves a function, which closes over nothing, as a program. */
function save(name, program, ...args) {
  writeFileSync(join(cwd, name), `(${program})(...${JSON.stringify(args)})`)
  return name
}

function isRunning(pid) {
  try {
    return (
      process.kill(pid, 0) &&
      !/ Z /.test(existsSync('/proc/self') ? readFileSync(`/proc/${pid}/stat`, 'utf8') : '')
    )
  } catch {
    return false
  }
}

async function eventually(isReady) {
  for (const deadline = Date.now() + 20_000; !isReady(); await sleep(50))
    assert(Date.now() < deadline, `Never saw ${isReady}`)
}

after(() => rmSync(cwd, { recursive: true, force: true, maxRetries: 5 }))

for (const size of [8193, 131_072, 5_000_000]) {
  check(`one write of ${size} bytes arrives, captured or not`, async () => {
    const writer = save(
      'write.js',
      (size) => process.stdout.write(`${'x'.repeat(99)}\n`.repeat(size).slice(0, size)),
      size,
    )
    let lines = 0
    assert.equal(
      (await reporter.exec(NODE, [writer], { cwd, capture })).length,
      size - Number(size % 100 === 0),
    )
    await reporter.exec(NODE, [writer], { cwd, onLine: () => lines++ })
    assert.equal(lines, Math.ceil(size / 100))
  })
}

check(
  'a blocking write, by cat, arrives',
  async () => {
    writeFileSync(join(cwd, 'large.txt'), 'x'.repeat(1e6))
    assert.equal((await reporter.exec('cat', ['large.txt'], { cwd, capture })).length, 1e6)
    await reporter.exec('cat', ['large.txt'], { cwd })
  },
  ON_WINDOWS && 'Windows has no cat',
)

check('large input arrives', async () => {
  const input = 'é'.repeat(1e6)
  assert.equal(
    await reporter.exec(NODE, ['-e', 'process.stdin.pipe(process.stdout)'], { input, capture }),
    input,
  )
})

check(ON_WINDOWS ? 'each stream keeps its own order' : 'stdout and stderr keep their order', async () => {
  const program = save('turns.js', () => {
    for (let line = 0; line < 200; line++) require('node:fs').writeSync(1 + (line % 2), `${line}\n`)
  })
  const lines = []
  await reporter.exec(NODE, [program], { cwd, onLine: (line) => lines.push(Number(line)) })
  const byStream = (all) => (ON_WINDOWS ? all.toSorted((a, b) => (a % 2) - (b % 2)) : all)
  assert.deepEqual(byStream(lines), byStream([...Array(200).keys()]))
})

const ODD = [
  'a b',
  '',
  'say "hi"',
  "it's",
  '$HOME',
  '`id`',
  '*',
  'a&b|c<d>e',
  '^(x)',
  'C:\\out\\',
  '!OS!',
  'é',
  '{"a":1}',
  '{"a b":"c&d"}',
]
const BIN = join(cwd, 'node_modules', '.bin')
mkdirSync(BIN, { recursive: true })
save('args.js', () => console.log(JSON.stringify(process.argv.slice(2))))
writeFileSync(join(BIN, 'tool'), `#!/bin/sh\nexec "${NODE}" args.js "$@"\n`, { mode: 0o755 })
writeFileSync(join(BIN, 'tool.cmd'), `@echo off\r\n"${NODE}" args.js %*\r\n`)

for (const [way, command, first, options] of [
  ['a program', NODE, ['args.js'], {}],
  ['a local tool, by its name', 'tool', [], { preferLocal: true }],
  ['a local tool, by its path', 'node_modules/.bin/tool', [], {}],
  ['a shell line', `"${NODE}" args.js`, [], { shell: true }],
  ['a shell line to a local tool', 'tool', [], { shell: true, preferLocal: true }],
]) {
  const staysText = (args) => async () =>
    assert.deepEqual(
      JSON.parse(await reporter.exec(command, [...first, ...args], { ...options, cwd, capture })),
      args,
    )
  check(`arguments stay text through ${way}`, staysText(ODD))
  check(
    `%NAME% stays text through ${way}`,
    staysText(['%PATH%', 'a %OS% b', '100%', '%%']),
    notUnderWine('its cmd expands a line twice'),
  )
}

check(
  'npm is found on the PATH',
  async () => {
    assert.match(await reporter.exec('npm', ['--version'], { capture }), /^\d+\./)
  },
  notUnderWine('it has no npm'),
)

check(
  'a child reads its folder in PWD, unless env sets that',
  async () => {
    const read = (env) => reporter.exec(NODE, ['-p', 'process.env.PWD'], { cwd, env, capture })
    assert.deepEqual([await read(), await read({ PWD: '/given' })], [cwd, '/given'])
  },
  ON_WINDOWS && 'Windows has no PWD',
)

check(
  'an exported SHELLOPTS reaches the child as it is',
  async () => {
    const lines = []
    const options = { env: { SHELLOPTS: 'braceexpand' }, onLine: (line) => lines.push(line) }
    await reporter.exec(NODE, ['-p', 'process.env.SHELLOPTS'], options)
    assert.deepEqual(lines, ['braceexpand'])
  },
  ON_WINDOWS && 'Windows has no sh',
)

check(
  'an App Execution Alias runs',
  async () => assert.match(await reporter.exec('winget', ['--version'], { capture }), /^v\d/),
  (!ON_WINDOWS || spawnSync('winget', ['--version']).status !== 0) && 'there is no winget here',
)

check(
  'a quote is written so that Go programs read it too',
  async () => {
    writeFileSync(join(BIN, 'show.cmd'), '@echo off\r\necho %*\r\n')
    const line = await reporter.exec('show', ['{"a":1}', 'next'], { cwd, preferLocal: true, capture })
    assert.equal(line, '{\\"a\\":1} next')
  },
  !ON_WINDOWS && 'only cmd needs that',
)

check('a missing program is told from one that fails', async () => {
  assert.equal((await failureOf(reporter.exec('no-such-program'))).code, 'ENOENT')
  assert.equal((await failureOf(reporter.exec(NODE, ['-e', 'process.exit(127)']))).exitCode, 127)
})

check('a timeout ends a command', async () => {
  const error = await failureOf(reporter.exec(NODE, ['-e', 'setTimeout(() => {}, 50_000)'], { timeout: 500 }))
  assert.equal(error.name, 'TimeoutError')
})

/** A grandchild that prints its pid, and ignores SIGTERM. */
const TREE = save('tree.js', () => {
  const stubborn = "process.on('SIGTERM', () => {}); console.log(process.pid); setTimeout(() => {}, 50_000)"
  require('node:child_process').spawn(process.execPath, ['-e', stubborn], { stdio: 'inherit' })
})

check(
  'an abort ends a whole tree before the command settles',
  async () => {
    const task = reporter.start('Tree')
    const { output } = await failureOf(
      task.exec(NODE, [TREE], { cwd, killAfter: 300, onLine: () => task.stop() }),
    )
    assert.equal(isRunning(Number(output)), false)
  },
  notUnderWine('its taskkill has no /T'),
)

for (const end of ['exit', 'SIGKILL']) {
  const program = (path, tree, end) => {
    const onLine = (pid) => {
      require('node:fs').writeFileSync('pid', pid)
      if (end === 'exit') process.exit()
      process.kill(process.pid, end)
    }
    require(path).exec(process.execPath, [tree], { killAfter: 300, onLine })
  }
  check(
    `our end by ${end} ends a whole tree`,
    async () => {
      spawnSync(NODE, [save('ends.js', program, REPORTER, TREE, end)], { cwd, stdio: 'ignore' })
      assert.match(read('pid'), /^\d+$/)
      await eventually(() => !isRunning(Number(read('pid'))))
    },
    end === 'SIGKILL' ? ON_WINDOWS && 'Windows has no guard' : notUnderWine('its taskkill has no /T'),
  )
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  const program = (path, signal) => {
    // Windows cannot send a signal that a program could hear.
    const onLine = () =>
      process.platform === 'win32' ? process.emit(signal, signal) : process.kill(process.pid, signal)
    const node = (code, options) => (_, task) => task.exec(process.execPath, ['-e', code], options)
    const note = (word) => node(`fs.appendFileSync('${signal}', '${word}')`)
    require(path).run((task) =>
      task.steps([
        { run: node('console.log(); setTimeout(() => {}, 50_000)', { onLine }) },
        { run: note('published') },
        { run: note('restored'), when: 'always' },
      ]),
    )
  }
  check(`${signal} runs the clean-up, and then ends the program`, () => {
    const ended = spawnSync(NODE, [save('signal.js', program, REPORTER, signal)], { cwd, stdio: 'ignore' })
    assert.deepEqual([read(signal), ended.signal ?? ended.status], ['restored', ON_WINDOWS ? 1 : signal])
  })
}
