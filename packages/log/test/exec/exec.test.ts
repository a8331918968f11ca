import { readdirSync } from 'node:fs'
import { scratchFolder } from '@gaugekit/testing'
import { ignore, isRunning, pipedReporter, program, withFifos } from '../support'

const exec = (...args) => pipedReporter().reporter.task('Run', (task) => task.exec(...args))
const capture = true

test('arguments stay text, with a shell too', async () => {
  const folder = scratchFolder()
  const odd = ['a b', '$(touch made)', "it's", '*', '', '; touch made']
  const printed = odd.map((arg) => `[${arg}]`).join('')
  expect(await exec('printf', ['[%s]', ...odd], { capture, cwd: folder })).toBe(printed)
  expect(await exec('true && printf [%s]', odd, { capture, cwd: folder, shell: true })).toBe(printed)
  expect(readdirSync(folder)).toEqual([])
})

test('env adds to the environment, and capture takes off one newline', async () => {
  const line = 'echo "$ADDED $LANG [$TERM]"; echo; echo noise >&2'
  expect(await exec(line, { capture, shell: true, env: { ADDED: 'yes', TERM: undefined } })).toBe(
    'yes C.UTF-8 []\n',
  )
})

test.each([
  [
    ['sh', ['-c', 'exit 3']],
    { command: "sh -c 'exit 3'", exitCode: 3, signal: null, message: /exited with code 3$/ },
  ],
  [['sh', ['-c', 'kill -9 $$']], { exitCode: null, signal: 'SIGKILL', message: /was ended by SIGKILL$/ }],
  [['sh', ['-c', 'read answer']], { exitCode: 1, message: /code 1/ }],
  [['no-such-program'], { code: 'ENOENT', command: 'no-such-program', message: /no such program/ }],
  [['true', { cwd: '/no/such' }], { code: 'ENOENT', message: /there is no folder \/no\/such/ }],
  [['true', ['a\0']], { code: 'ERR_INVALID_ARG_VALUE', message: /null bytes/ }],
  [['yes', { capture }], { message: /more than 100 MB/ }],
  [['true', 'a'], { message: /arguments 'a': expected an array/ }],
  [['true', [undefined]], { message: /argument undefined: expected a string/ }],
  [['true', [], { stdio: 'inherit' }], { message: /option 'stdio': expected one of cwd/ }],
])('%j rejects', async (args, { message, ...fields }) => {
  await expect(exec(...args)).rejects.toMatchObject({ ...fields, message: expect.stringMatching(message) })
})

test('lines of parallel children never mix', async () => {
  const stutter = async (name) => {
    for (let piece = 0; piece < 40; piece++) {
      require('node:fs').writeSync(1 + (piece % 2), `${name}${piece % 4 === 3 ? '\n' : ''}`)
      await require('node:timers/promises').setTimeout(2)
    }
  }
  const { reporter, records } = pipedReporter({ format: 'json' })
  await reporter.task('Both', (task) =>
    Promise.all(['a', 'b'].map((name) => task.exec(...program(stutter, name)))),
  )
  const lines = records()
    .filter(({ level }) => level === 'output')
    .map(({ message }) => message)
  expect(lines.sort()).toEqual(['a', 'b'].flatMap((piece) => Array(10).fill(piece.repeat(4))))
})

test('the two streams keep the order in which they were written', async () => {
  const line = 'for i in 1 2; do echo "file $i"; echo "problem $i" >&2; done; exit 1'
  const { output } = await exec('sh', ['-c', line]).catch((error) => error)
  expect(output.split('\n')).toEqual(['file 1', 'problem 1', 'file 2', 'problem 2'])
})

withFifos('they can be opened by name', async () => {
  const { output } = await exec('echo note > /dev/stderr; echo twice | tee /dev/stdout; exit 1', {
    shell: true,
  }).catch((error) => error)
  expect(output.split('\n')).toEqual(['note', 'twice', 'twice'])
  expect(await exec('echo out > /dev/stdout; echo err > /dev/stderr', { shell: true, capture })).toBe('out')
})

withFifos("they cannot be read, as in a shell's pipe", async () => {
  const { output } = await exec('echo "Name?" >&2; read x <&2; read y <&2', { shell: true }).catch(
    (error) => error,
  )
  expect(output).toMatch(/^Name\?/)
})

withFifos('new FIFOs are made when a cleaner has taken the old', async () => {
  const task = pipedReporter().reporter.start('Run')
  const holder = task.exec('sleep', ['60']).catch(ignore)
  await task.exec('cd "$(echo "$GAUGEKIT_CHANNEL" | cut -d: -f2)/.." && rm pipe-*', { shell: true })
  expect(await task.exec('echo note > /dev/stdout', { shell: true, capture })).toBe('note')
  task.stop()
  await holder
})

test('one large write arrives whole', async () => {
  expect(await exec('dd if=/dev/zero bs=1000000 count=1', { shell: true, capture })).toHaveLength(1e6)
})

test('a variable that a shell could not name reaches the program', async () => {
  const { output } = await exec('printenv', ['INPUT_DRY-RUN', 'MISSING'], {
    env: { 'INPUT_DRY-RUN': 'yes', DYLD_X: '1' },
  }).catch((error) => error)
  expect(output).toBe('yes')
})

test('under redaction, a line of stderr cannot cut a secret of stdout in two', async () => {
  const { reporter, pipe } = pipedReporter({ redact: ['hunter2hunter2'] })
  const line = 'printf "key $A"; sleep 0.05; echo noise >&2; sleep 0.05; echo "$A"; exit 1'
  await reporter.task('Run', (task) => task.exec(line, { shell: true, env: { A: 'hunter2' } })).catch(ignore)
  expect([pipe.text().includes('hunter2'), pipe.text()]).toEqual([false, expect.stringContaining('key ***')])
})

test('many commands at once each get their own output', async () => {
  const numbers = Array.from({ length: 60 }, (_, index) => String(index))
  expect(await Promise.all(numbers.map((number) => exec('echo', [number], { capture })))).toEqual(numbers)
})

test('a daemon that keeps the pipe open is neither waited for nor ended', async () => {
  const pid = Number(await exec('sleep 100 & echo $!', { shell: true, capture }))
  expect(isRunning(pid)).toBe(true)
  process.kill(pid)
})

test('a task that is aborted already starts nothing', async () => {
  const folder = scratchFolder()
  const task = pipedReporter().reporter.start('Run', { signal: AbortSignal.abort() })
  await task.exec('touch', ['made'], { cwd: folder }).catch(ignore)
  expect(readdirSync(folder)).toEqual([])
})

test("a failed command's error has what was captured, and does not print it", async () => {
  const error = await exec(`echo noise >&2; echo '{"problems":2}'; exit 1`, { shell: true, capture }).catch(
    (thrown) => thrown,
  )
  expect([JSON.parse(error.stdout), Object.keys(error)]).toEqual([
    { problems: 2 },
    ['command', 'exitCode', 'signal'],
  ])
  expect(await exec('echo a; false', { shell: true }).catch((thrown) => thrown)).not.toHaveProperty('stdout')
})
