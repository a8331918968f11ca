import { existsSync, readdirSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { runOnPty, scratchFolder } from '../helpers'
import { install, run, tarballs, writeFiles } from './support'

let tools
let ours
let copies

beforeAll(() => {
  tools = install(['npm@6.14.18', 'node-gyp@8.4.1', 'lerna@6.6.2'], {}, '--ignore-scripts')
  ours = `${install(tarballs())}/node_modules/@gaugekit/log`
  // Found by hand, because npm 6 bundles its copy, where `overrides` cannot reach.
  copies = readdirSync(tools, { recursive: true })
    .filter((path) => path.endsWith('node_modules/npmlog'))
    .map((path) => `${tools}/${path}`)
})

async function withOurs(action) {
  for (const copy of copies) {
    renameSync(copy, `${copy}-original`)
    symlinkSync(ours, copy)
  }
  try {
    return await action()
  } finally {
    for (const copy of copies) {
      rmSync(copy)
      renameSync(`${copy}-original`, copy)
    }
  }
}

/** npmlog 4 has `verb` and `notice` in blue, where npmlog 7, and so gaugekit, has cyan. */
const inTodaysColors = (style) => style.replace('fg4 bg0', 'fg6 bg0')

/** Runs a tool in a new project with each logger, and gives the two screens without what varies. */
async function compare(script, args, prepare) {
  const once = async () => {
    const cwd = scratchFolder()
    prepare(cwd)
    const tool = runOnPty([`${tools}/node_modules/${script}`, ...args], {
      cwd,
      columns: 200,
      env: { HOME: cwd, NX_DAEMON: 'false' },
    })
    const { code } = await tool.exited
    // On newer Node versions, npm 6 gets a deprecation warning, which starts with the process id.
    const steady = (text) => text.replaceAll(cwd, '.').replace(/[\d.]+m?s\b|^\(node:\d+\)/g, 'VARIES')
    const screen = (await tool.styledLines()).map((runs) =>
      runs.map(({ text, style }) => [steady(text), inTodaysColors(style)]),
    )
    return { cwd, output: tool.output(), result: { code, screen, cursor: await tool.cursorVisible() } }
  }
  const theirs = await once()
  const mine = await withOurs(once)
  expect(mine.result).toEqual(theirs.result)
  expect(mine.result).toMatchObject({ code: 0, cursor: true })
  return mine
}

test('npm 6 installs a local tarball with its bar on', async () => {
  const local = writeFiles(scratchFolder(), {
    'package.json': {
      name: 'local',
      version: '1.0.0',
      scripts: { postinstall: 'sleep 0.3; echo from a script' },
    },
  })
  const tarball = `${local}/${run(local, 'npm', 'pack', '--silent').trim()}`
  const flags = [
    '--offline',
    '--no-audit',
    '--progress',
    '--unsafe-perm',
    '--no-update-notifier',
    '--cache=.cache',
  ]
  const { cwd, output } = await compare('npm/bin/npm-cli.js', ['install', tarball, ...flags], (folder) =>
    writeFiles(folder, { 'package.json': { name: 'app', version: '1.0.0' } }),
  )
  expect(existsSync(`${cwd}/node_modules/local/package.json`)).toBe(true)
  expect(output).toContain('created a lockfile')
  // Synchronized output shows that the bar was ours.
  expect(output).toMatch(/\x1b\[\?2026h.*[⠂.]{5}/s)
})

test('node-gyp 8 lists verbosely', async () => {
  const { output } = await compare('node-gyp/bin/node-gyp.js', ['list', '--verbose'], () => {})
  expect(output).toMatch(/gyp.*verb.*command/)
})

// lerna 6 cannot start on Node 26, with either logger.
const whereLernaStarts = Number.parseInt(process.versions.node, 10) < 26 ? test : test.skip

whereLernaStarts('lerna 6 runs a script across a workspace', async () => {
  const member = (name) => ({ name, version: '1.0.0', scripts: { hello: `echo hello from ${name}` } })
  const { output } = await compare('lerna/dist/cli.js', ['run', 'hello', '--concurrency=1'], (folder) =>
    writeFiles(folder, {
      'package.json': { name: 'root', private: true },
      'lerna.json': { version: '1.0.0', packages: ['packages/*'], useNx: false },
      'packages/a/package.json': member('a'),
      'packages/b/package.json': member('b'),
    }),
  )
  expect(output).toMatch(/hello from a.*hello from b.*success/s)
})
