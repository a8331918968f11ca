import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { runOnPty, runShell, saveProgram } from '@gaugekit/testing'
import { BIN, gaugekit, saved } from '../support'

const BYTES = Buffer.from(Array.from({ length: 3_000_000 }, (_, index) => (index * 7919) % 251))
const METER = `"${process.execPath}" "${BIN}" meter`
const shell = (line) => spawnSync('bash', ['-o', 'pipefail', '-c', line], { encoding: 'utf8' })

test('files and stdin come out unchanged, in order', () => {
  const file = saved(BYTES)
  const { stdout, stderr, status } = gaugekit(['meter', file, '-', file], {
    input: Buffer.from('mid'),
    encoding: 'buffer',
  })
  expect(stdout.equals(Buffer.concat([BYTES, Buffer.from('mid'), BYTES]))).toBe(true)
  expect([status, String(stderr)]).toEqual([0, expect.stringMatching(/^✔ 3 files {2}6.0 MB in \d.*\n$/)])
})

test.each([
  ['', '0 lines'],
  ['a\n', '1 line'],
  ['a\n\nb', '3 lines'],
])('--lines counts %j', (input, count) => {
  const { stdout, stderr } = gaugekit(['meter', '--lines', '--name', 'rows'], { input })
  expect([stdout, stderr]).toEqual([input, expect.stringContaining(`✔ rows  ${count} in `)])
})

test.each([
  ['2GB', '2.0 GB'],
  ['500 MiB', '524 MB'],
  ['1.5k', '1.5 kB'],
  ['900', '900 B'],
])('--total %s is on the bar, and Ctrl-C says how far it got', async (total, shown) => {
  const run = runShell(`(printf abc; sleep 30) | ${METER} --name dump --total "${total}" >/dev/null`)
  await run.untilShown(new RegExp(`dump .*3 B/${shown}`))
  run.type('\x03')
  await run.untilShown(`■ dump  stopped at 3 B/${shown}`)
  expect(await run.cursorVisible()).toBe(true)
})

test('Ctrl-C before the first turn of the event loop says how far it got too', async () => {
  const interrupt = saveProgram(() => setImmediate(() => process.kill(process.pid, 'SIGINT')))
  const run = runOnPty(['-r', interrupt, BIN, 'meter', '--name', 'dump', '--total', '900'])
  expect(await run.exited).toMatchObject({ signal: 2 })
  expect(await run.lines()).toEqual([expect.stringContaining('■ dump  stopped at 0 B/900 B')])
})

test('a file needs no total, and its bar waits for a slow reader', async () => {
  const run = runShell(`${METER} "${saved(BYTES)}" | (head -c 600000 >/dev/null; sleep 30)`)
  await run.untilShown(/debug.log .* 524 kB\/3.0 MB/)
  run.type('\x03')
  await run.untilShown('stopped at 524 kB/3.0 MB')
})

test('a reader that draws on the terminal, as a pager does, is left alone', async () => {
  const run = runShell(`(printf abc; sleep 1.5) | ${METER} --total 9 | cat 3</dev/tty >/dev/null`)
  await run.exited
  expect(run.output()).not.toContain('3 B/9 B')
  expect(await run.lines()).toEqual([expect.stringContaining('stdin  3 B in')])
})

test('it reads no further ahead than its buffers', async () => {
  const child = spawn(process.execPath, [BIN, 'meter'])
  child.stdin.on('error', () => {})
  child.stdin.end(Buffer.alloc(50e6))
  await once(child.stdout, 'readable')
  await sleep(300)
  expect(child.stdin.writableFinished).toBe(false)
  let bytes = 0
  for await (const chunk of child.stdout) bytes += chunk.length
  expect(bytes).toBe(50e6)
})

test.each([`${METER} /dev/zero`, `(yes || true) | ${METER}`])(
  '%# it ends quietly when the reader leaves',
  (source) => {
    expect(shell(`${source} | head -c 1 | wc -c`)).toMatchObject({ status: 0, stdout: '1\n', stderr: '' })
  },
)

test('a full disk is a failure', () => {
  expect(shell(`echo a | ${METER} >/dev/full`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('cannot write to stdout: no space left on device'),
  })
})

test('a file is not appended to itself', () => {
  const file = saved('once')
  expect(shell(`${METER} "${file}" >> "${file}"`).stderr).toContain('is the input and the output')
  expect(readFileSync(file, 'utf8')).toBe('once')
})

test("under exec, a script's bar is in the parent's tree", async () => {
  const parent = saveProgram((line) => {
    require('@gaugekit/log/reporter').run('Back up', (task) => task.exec(line, { shell: true }))
  }, `(printf abcde; sleep 30) | ${METER} --name dump --total 10 >/dev/null`)
  const run = runOnPty(parent)
  await run.untilShown(/Back up.*\n└ . dump .*50%/)
  run.type('\x03')
  expect(await run.exited).toMatchObject({ signal: 2 })
})
