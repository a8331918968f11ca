import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { stripVTControlCharacters } from 'node:util'
import { runOnPty, runPiped, scratchFolder } from '@gaugekit/testing'
import { startRegistry } from '../dist/registry/server'
import { versionsOf } from '../dist/registry/store'

const MAIN = require.resolve('../dist/main.js')

function runDemo(args, options = {}) {
  const temporary = scratchFolder()
  const run = runOnPty([MAIN, '--remember', `${scratchFolder()}/times.json`, ...args], {
    columns: 100,
    ...options,
    env: { TMPDIR: temporary, ...options.env },
  })
  return {
    ...run,
    leftovers: () => readdirSync(temporary),
    text: async () => (await run.lines({ unwrap: true })).join('\n'),
  }
}

async function listen(server) {
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

test('installs under a moving checklist, retries a 503, and leaves the checklist', async () => {
  const demo = runDemo(['--flaky'])
  await demo.untilShown(
    /▲ are-we-there-yet.*\n+. Install +━.*\n├ ✔ Resolve.*\n.*Fetch +━.*\n(.*\n)*.*kB\/s +\d+s left\n(.*\n)*└ · Extract/,
  )
  expect(await demo.exited).toMatchObject({ code: 0 })
  expect(demo.output()).toMatch(/attempt 1\/2 failed: 503/)
  expect(await demo.lines()).toEqual(
    [
      /^▲ are-we-there-yet@[\d.]+: deprecated/,
      /^✔ Install +[\d.]+s$/,
      /^├ ✔ Resolve {2}\d+\/\d+ /,
      /^├ ✔ Fetch {2}[\d.]+ [kM]B /,
      /^└ ✔ Extract {2}\d+\/\d+ /,
      /^✔ installed \d\d packages/,
      /^Run it again/,
    ].map((line) => expect.stringMatching(line)),
  )
  expect([await demo.cursorVisible(), demo.leftovers()]).toEqual([true, []])
})

test('a second run knows its time left from the start', async () => {
  const args = ['--remember', `${scratchFolder()}/times.json`, 'consola']
  await runDemo(args).exited
  const second = runDemo(args)
  await second.exited
  // Nothing is done yet, so only the last run can tell.
  expect(stripVTControlCharacters(second.output())).toMatch(/Install +─+ +0% .* left/)
  expect(await second.text()).not.toContain('Run it again')
})

test('--classic has the one-line look, and Ctrl-C cleans up', async () => {
  const demo = runDemo(['--classic', '--flaky', 'consola'])
  await demo.untilShown(/503.*\n(.*\n)*\([#⠂]{18}\) . consola: .*$/)
  demo.type('\x03')
  expect(await demo.exited).toMatchObject({ signal: 2 })
  expect(await demo.text()).not.toMatch(/[#⠂]{18}/)
  expect([await demo.cursorVisible(), demo.leftovers()]).toEqual([true, []])
})

test('Ctrl-C stops the downloads, and removes the folder', async () => {
  const demo = runDemo(['consola'])
  await demo.untilShown(/consola .*kB/)
  demo.type('\x03')
  expect(await demo.exited).toMatchObject({ signal: 2 })
  expect([await demo.text(), demo.leftovers()]).toEqual([expect.stringMatching(/■ Fetch {2}stopped/), []])
})

test('--json and --logfile give JSON lines, and --loglevel holds for the first alone', () => {
  const file = `${scratchFolder()}/debug.log`
  const flags = ['--flaky', '--json', '--logfile', file, '--loglevel', 'warn']
  const { stderr } = runPiped([MAIN, ...flags, '--remember', `${file}.times`, 'has-unicode'])
  const levelsIn = (text) =>
    new Set(
      text
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line).level),
    )
  expect(levelsIn(stderr)).toEqual(new Set(['warn']))
  expect([...levelsIn(readFileSync(file, 'utf8'))]).toEqual(
    expect.arrayContaining(['debug', 'info', 'success']),
  )
})

test('--proxy tunnels with CONNECT', async () => {
  const registry = await startRegistry()
  const tunnels = []
  const proxy = createServer((_request, response) => response.writeHead(405).end()).on(
    'connect',
    (request, client) => {
      tunnels.push(request.url)
      const upstream = connect(new URL(registry.url).port, '127.0.0.1', () =>
        client.write('HTTP/1.1 200 OK\r\n\r\n'),
      )
      for (const [from, to] of [
        [client, upstream],
        [upstream, client],
      ])
        from.on('error', () => to.destroy()).pipe(to)
    },
  )
  const demo = runDemo(['--registry', registry.url, '--proxy', await listen(proxy), 'has-unicode'])
  const { code } = await demo.exited
  registry.close()
  proxy.close()
  expect([code, await demo.text()]).toEqual([0, expect.stringContaining('installed 1 package ')])
  expect(new Set(tunnels)).toEqual(new Set([new URL(registry.url).host]))
})

describe('a download', () => {
  let good
  const hash = (algorithm, bytes = good) =>
    `${algorithm}-${createHash(algorithm).update(bytes).digest('base64')}`
  const whole = (response) => response.end(good)
  const corrupt = (response) => response.end('not what was promised')
  const stalled = (response) =>
    response.writeHead(200, { 'content-length': good.length }).write(good.subarray(0, 9))
  const silent = () => {}
  beforeAll(async () => {
    ;[{ tarball: good }] = await versionsOf('has-unicode')
  })

  test.each([
    [
      'with a good sha1 and a wrong sha512',
      () => `${hash('sha1')} ${hash('sha512', '')}`,
      [whole, whole],
      /bad checksum/,
    ],
    ['whose second sha512 is good', () => `${hash('sha512', '')} ${hash('sha512')}`, [whole], /installed 1/],
    ['that is corrupt once', () => hash('sha512'), [corrupt, whole], /installed 1/],
    ['that is corrupt twice', () => hash('sha512'), [corrupt, corrupt], /one@1.0.0 has a bad checksum/],
    ['that stalls once', () => hash('sha512'), [stalled, whole], /installed 1/],
    [
      'that stalls twice',
      () => hash('sha512'),
      [silent, stalled],
      /✖ one .*2 attempts.*\n.*Timed out after 2s/,
    ],
  ])('%s', async (_, integrity, answers, ending) => {
    const left = [...answers]
    const server = createServer((request, response) => {
      const dist = { tarball: `${url}/one.tgz`, integrity: integrity() }
      const versions = { '1.0.0': { name: 'one', version: '1.0.0', dist } }
      if (request.url.endsWith('.tgz')) left.shift()(response)
      else response.end(JSON.stringify({ name: 'one', versions }))
    })
    const url = await listen(server)
    const demo = runDemo(['--registry', url, '--timeout', '2', 'one'])
    const { code } = await demo.exited
    server.close().closeAllConnections()
    expect(await demo.text()).toMatch(ending)
    expect([code, left, demo.leftovers()]).toEqual([ending.source.includes('installed') ? 0 : 1, [], []])
  })
})

test.each([
  [['no-such-package'], /✖ .*no-such-package.*\n.*404/],
  [['--classic', 'no-such-package'], /ERR! E404 .*no-such-package/],
  [['--nope'], /✖ .*--nope/],
  [['--loglevel', 'loud'], /'loud': expected one of/],
  [['--timeout', 'soon'], /--timeout takes seconds/],
  [['--registry', 'nowhere'], /--registry takes a URL/],
])('%j is a clear error', (args, message) => {
  expect(runPiped([MAIN, ...args])).toMatchObject({ status: 1, stderr: expect.stringMatching(message) })
})

test('--help lists the options', () => {
  expect(runPiped([MAIN, '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--proxy') })
})

test('themes shows every theme', async () => {
  const demo = runDemo(['themes'])
  await demo.exited
  const names = (await demo.lines()).map((line) => line.split(' ').at(-1))
  expect(names).toEqual([
    'ASCII',
    'colorASCII',
    'brailleSpinner',
    'colorBrailleSpinner',
    'smooth',
    'colorSmooth',
  ])
})
