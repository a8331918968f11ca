import { readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { buildSync } from 'esbuild'
import { REPO, runOnPty, runPiped, saveProgram } from '../helpers'

const files = ['dist', 'packages/gauge/dist', 'packages/log/dist'].flatMap((folder) =>
  readdirSync(`${REPO}/${folder}`, { recursive: true })
    .filter((file) => /(chunks|entry|internal)\/.*\.js$/.test(file))
    .map((file) => `${REPO}/${folder}/${file}`),
)

test('every file loads, whichever comes first', () => {
  const loadEach = `for (const file of process.argv.slice(1)) {
    for (const loaded in require.cache) delete require.cache[loaded]
    require(file)
  }`
  expect(runPiped(['-e', loadEach, ...files])).toMatchObject({ status: 0, stderr: '' })
})

test.each([
  ['a line', 'info', ['class Screen', 'class Execution', 'class Redactor', 'function fit(']],
  ['a row', 'start', ['class Execution', 'class Redactor', 'function stringWidth']],
  ['a prompt', 'prompt', ['class Execution']],
])('%s loads only what it needs', async (_, method, spared) => {
  const program = (repo, method) => {
    require(`${repo}/dist/log/entry/reporter`)[method](method === 'prompt' ? () => {} : 'ready')
    console.log(Object.keys(require.cache).join(' '))
  }
  const run = runOnPty(saveProgram(program, REPO, method))
  await run.exited
  const textOf = (paths) => paths.map((path) => readFileSync(path, 'utf8')).join()
  const [all, loaded] = [files, run.output().match(/\/\S+\/dist\/\S+\.js/g)].map(textOf)
  expect(spared.filter((name) => all.includes(name) && !loaded.includes(name))).toEqual(spared)
})

test.each(['index', 'reporter'])(
  "a bundle of log's %s holds neither the test terminal nor the command",
  (entry) => {
    const entryPoints = [`${REPO}/dist/log/entry/${entry}.js`]
    const [{ text }] = buildSync({ entryPoints, bundle: true, platform: 'node', write: false }).outputFiles
    expect(text.match(/@xterm\/headless|Usage: gaugekit/g)).toBeNull()
  },
)

test.each([
  ['class Screen', 'screen'],
  ['class Shutdown', 'process'],
  ['class TaskCore ', 'tasks'],
  ['class Execution', 'exec'],
  ['function createLogger', 'logger'],
  ['function createReporter', 'reporter'],
])('%s is installed in a file that is named for its job', (code, job) => {
  const holders = files.filter((file) => readFileSync(file, 'utf8').includes(`\n${code}`))
  expect(holders.map((file) => basename(file))).toEqual([`${job}.js`, `${job}.js`])
})
