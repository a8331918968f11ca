import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { REPO, runOnPty, scratchFolder } from '../helpers'
import { install, run, WHOLE, writeFiles } from './support'

const PAGE = readFileSync(`${REPO}/docs/installing.md`, 'utf8')
const blockIn = (heading, language) =>
  PAGE.split(`### ${heading}\n`)[1].match(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's'))[1]
const shell = (cwd, lines) => run(cwd, 'sh', '-ec', lines)

let dependent
beforeAll(() => {
  const tools = install(['pnpm@10.34.10', 'yarn@1.22.22', 'bun@1.5.0', 'deno@2.9.6'])
  const registry = run(REPO, 'npm', 'config', 'get', 'registry').trim()
  Object.assign(process.env, {
    PATH: `${tools}/node_modules/.bin:${process.env.PATH}`,
    YARN_REGISTRY: registry,
    // Yarn would reuse an earlier build's tarball, because it has the same name.
    YARN_CACHE_FOLDER: scratchFolder(),
    BUN_INSTALL_CACHE_DIR: scratchFolder(),
    DENO_NO_UPDATE_CHECK: '1',
  })
  const source = writeFiles(scratchFolder(), {
    'package.json': { name: 'dependent', version: '1.0.0', dependencies: { npmlog: '^4.1.2' } },
    'index.js': "module.exports = require('npmlog/log.js')",
  })
  dependent = `${source}/${run(source, 'npm', 'pack', '--silent').trim()}`
})

function project(dependencies = {}) {
  const folder = writeFiles(scratchFolder(), {
    'package.json': { name: 'app', version: '1.0.0', dependencies },
  })
  for (const tarball of [WHOLE, dependent]) cpSync(tarball, `${folder}/vendor/${basename(tarball)}`)
  return folder
}

describe.each(['npm', 'pnpm', 'Yarn', 'Bun'])("the docs' recipes for %s", (manager) => {
  test('install it as a dependency, with no script', () => {
    const folder = project()
    const [, command] = PAGE.match(new RegExp(`^\\| ${manager} \\| \`(.*)\` \\|$`, 'm'))
    shell(folder, `${command} --ignore-scripts`)
    expect(run(folder, 'node', '-e', "require('gaugekit/reporter').info('installed')")).toBe('installed\n')
  })

  test.each([{}, { npmlog: '^7.0.1' }])(
    'swap npmlog in an installed project that also depends on %j',
    (own) => {
      const folder = project({ dependent: `file:vendor/${basename(dependent)}`, ...own })
      const originals = () =>
        spawnSync('sh', ['-c', blockIn('Checking the swap', 'sh')], { cwd: folder }).stdout.toString()
      shell(folder, `${manager.toLowerCase()} install`)
      expect(originals()).toContain('npmlog')

      const manifest = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
      for (const [key, lines] of Object.entries(JSON.parse(blockIn(manager, 'json'))))
        manifest[key] = { ...manifest[key], ...lines }
      shell(writeFiles(folder, { 'package.json': manifest }), blockIn(manager, 'sh'))
      const names = JSON.stringify(['dependent', ...Object.keys(own)])
      expect(
        run(folder, 'node', '-p', `${names}.every((name) => require(name).configure) ? 'ours' : 'theirs'`),
      ).toBe('ours\n')
      expect(originals()).toBe('')
    },
  )
})

test.each([[['bun']], [['deno', 'run', '-A']]])(
  'under %j, lines land above the rows and Ctrl-C ends it',
  async ([command, ...args]) => {
    const cwd = writeFiles(install([WHOLE]), {
      'tool.mjs': `
      import reporter from 'gaugekit/reporter'
      await reporter.task('Build', async (task) => {
        await task.exec('sleep', ['0.3'])
        for (const line of ['one', 'two', 'three']) console.log(line)
        await new Promise((resolve) => setTimeout(resolve, 60000))
      })`,
    })
    const tool = runOnPty([...args, 'tool.mjs'], { command, cwd, env: process.env })
    await tool.untilShown(/three\s+. Build +\ds/)
    tool.type('\x03')
    const { code, signal } = await tool.exited
    expect([signal ? 128 + signal : code, await tool.cursorVisible()]).toEqual([130, true])
    expect(await tool.lines()).toEqual(['one', 'two', 'three', expect.stringMatching(/^■ Build {2}stopped/)])
  },
)

test('under Bun, process.exit loses no line to a slow pipe', () => {
  const cwd = writeFiles(install([WHOLE]), {
    'tool.mjs': `import reporter from 'gaugekit/reporter'
      for (let count = 0; count < 5000; count++) reporter.info('a line that helps to fill the pipe')
      reporter.error('the error')
      process.exit(1)`,
  })
  expect(run(cwd, 'sh', '-c', 'bun tool.mjs 2>&1 | (sleep 1; wc -l)').trim()).toBe('5001')
})

test.each([
  [['bun'], "task.blocking(() => { for (console.log('ready'); ; ); })"],
  [['bun'], "task.exec('echo ready; sleep 60', { shell: true })"],
  [['deno', 'run', '-A'], "task.exec('echo ready; sleep 60', { shell: true })"],
])('under %j, Ctrl-C in %s cleans up, and exits with 130', async ([command, ...args], work) => {
  const cwd = writeFiles(install([WHOLE]), {
    'tool.mjs': `
      import reporter from 'gaugekit/reporter'
      const tidy = (_, task) => task.exec('echo 1; echo 2 >&2; echo 3; echo 4 >&2', { shell: true, keep: true })
      await reporter.run((task) => task.steps([{ name: 'Work', run: (_, task) => ${work} }, { when: 'always', run: tidy }]))`,
  })
  const tool = runOnPty([...args, 'tool.mjs'], { command, cwd, env: process.env })
  await tool.untilShown(/ready$/m)
  tool.type('\x03')
  const { code, signal } = await tool.exited
  expect([signal ? 128 + signal : code, (await tool.lines()).slice(-4)]).toEqual([
    130,
    [1, 2, 3, 4].map((line) => `  │ ${line}`),
  ])
})
