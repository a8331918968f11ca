import { readdirSync, readFileSync } from 'node:fs'
import { runOnPty, runPiped, scratchFolder } from '../../testing/helpers'

const pathOf = (name) => `${__dirname}/../${name}.js`

async function deploy(args, env) {
  const logs = scratchFolder()
  const run = runOnPty([pathOf('deploy'), '--logs', logs, ...args], { columns: 120, env })
  const { code } = await run.exited
  const path = `${logs}/${readdirSync(logs)[0]}`
  const file = readFileSync(path, 'utf8')
  const lines = (await run.lines()).map((line) => line.replace(/ +[\d.]+s$/, ''))
  expect(run.output() + file).not.toMatch(/hunter2|4711/)
  return { code, path, file, lines, output: run.output() }
}

test('the application shows the scopes in DEBUG, and its file has every line of both libraries', async () => {
  const { code, file, lines } = await deploy([], { DEBUG: 'db*' })
  expect([code, lines]).toEqual([
    0,
    [
      '[debug] db:pool: connecting to postgres://shop:***@db.example.com/shop',
      '▲ db: the certificate of postgres://shop:***@db.example.com/shop expires soon',
      'upload: sent 3 files',
      '✔ Deploy',
      '├ ✔ Migrate',
      '└ ✔ Upload',
    ],
  ])
  const records = file
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(records.filter(({ task }) => !task).map(({ level, prefix }) => `${level} ${prefix}`)).toEqual([
    'debug db:pool',
    'warn db',
    'debug upload',
    'info upload',
  ])
})

test('with -v and --no-color, all lines show, and none has colour', async () => {
  const { lines, output } = await deploy(['-v', '--no-color'], { FORCE_COLOR: '1' })
  expect(lines).toContain('[debug] upload: signing with *** bucket=assets')
  expect(output).not.toMatch(/\x1b\[[\d;]*m/)
})

test('a failure has its hint, and its last line names the file', async () => {
  const { code, path, file, lines } = await deploy(['--fail'])
  expect([code, lines.slice(-3)]).toEqual([
    1,
    [
      '    the key *** was refused',
      '    hint: Set DEPLOY_KEY to a new key.',
      `The log of this run is in ${path}`,
    ],
  ])
  expect(file).toContain('"properties":{"status":403')
})

test("tasks become spans in the real SDK's exporter", () => {
  const { stdout } = runPiped(pathOf('spans'))
  expect(
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { name: 'core', parent: 'Build', state: 'done' },
    { name: 'ui', parent: 'Build', state: 'done' },
    { name: 'Build', parent: 'Release', state: 'done' },
    { name: 'Publish', parent: 'Release', state: 'failed', error: 'not logged in' },
    { name: 'Announce', parent: 'Release', state: 'skipped' },
    { name: 'Release', state: 'failed' },
  ])
})

test('the web page gets the tree and the lines, and the terminal gets neither', async () => {
  const run = runOnPty(pathOf('web-page'))
  await run.untilShown(/:\d+/)
  const [url] = run.output().match(/http:[/\d.:]+/)
  expect(await (await fetch(url)).text()).toContain('EventSource')
  const events = await (await fetch(`${url}/events`)).text()
  expect(events).toMatch(/"name":"typescript","state":"running","done":\d+,"total":4000000/)
  expect(events).toContain('"level":"warn","prefix":"lodash","message":"a newer version is out"')
  expect([await run.exited, await run.lines()]).toEqual([{ code: 0, signal: 0 }, [`Open ${url}`]])
})
