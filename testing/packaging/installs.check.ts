import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { buildSync } from 'esbuild'
import { REPO, scratchFolder } from '../helpers'
import { gitUrl, install, run, tarballs, WHOLE, writeFiles } from './support'

/** npm 12 refuses a git URL without this flag, and npm 10 ignores it. */
const ALLOW_GIT = '--allow-git=all'
const GAUGE_PARTS = ['plumbing', 'themes', 'theme-set', 'base-theme']
const SUBPATHS = {
  'color-support': ['', '/browser', '/index.js'],
  gauge: ['', '/v1', '/testing', ...GAUGE_PARTS.flatMap((part) => [`/${part}`, `/lib/${part}`])],
  log: ['', '/reporter', '/trackers', '/worker'],
}
const ALL = Object.entries(SUBPATHS).flatMap(([name, subpaths]) => subpaths.map((subpath) => name + subpath))
const SHORT_NAMES = [
  'gaugekit',
  'gaugekit/log.js',
  'gaugekit/lib/log.js',
  'gaugekit/reporter',
  'gaugekit/testing',
  'gaugekit/trackers',
  'gaugekit/worker',
]
const TSC = [
  require.resolve('typescript/bin/tsc'),
  '--noEmit',
  '--strict',
  '--target',
  'es2023',
  '--types',
  'node',
]
const tool = (name) => `${REPO}/testing/node_modules/.bin/${name}`

function typeCheck(folder, file, ...flags) {
  return run(
    folder,
    'node',
    ...TSC,
    '--lib',
    'es2023,esnext.disposable',
    '--module',
    'node16',
    ...flags,
    file,
  )
}

describe.each([
  ['the tarballs', '@gaugekit/', [], () => tarballs()],
  ['a git URL', 'gaugekit/', SHORT_NAMES, () => [ALLOW_GIT, gitUrl()]],
  ['the whole tarball', 'gaugekit/', SHORT_NAMES, () => [WHOLE]],
])('installed from %s', (_, prefix, extras, specs) => {
  let folder
  beforeAll(() => {
    folder = install([...specs(), '@types/node@20'])
    for (const file of readdirSync(`${__dirname}/consumer`)) {
      writeFiles(folder, {
        [file]: readFileSync(`${__dirname}/consumer/${file}`, 'utf8').replaceAll('@gaugekit/', prefix),
      })
    }
  })
  const expectEverythingUsed = (text) => expect(text).toMatch(/[█━].*🫠.*same class.*true \*\*\*.*✔.*mapped/s)

  test('it brings no other package', () => {
    const others = readdirSync(`${folder}/node_modules`).filter(
      (name) => !/^(\.|@?gaugekit|@types|undici-types)/.test(name),
    )
    expect(others).toEqual([])
  })

  test('the bin runs', () => {
    expect(JSON.parse(run(folder, `${folder}/node_modules/.bin/color-support`))).toMatchObject({ level: 0 })
  })

  test('the gaugekit command runs', () => {
    const gaugekit = (...args) => run(folder, `${folder}/node_modules/.bin/gaugekit`, ...args)
    const program = `require('${prefix}log/reporter').createReporter({ file: 'debug.log' }).task('Build', () => {})`
    run(folder, 'node', '-e', program)
    expect(gaugekit('--version').trim()).toBe(require(`${REPO}/package.json`).version)
    expect(gaugekit('meter', 'debug.log')).toContain(readFileSync(`${folder}/debug.log`, 'utf8'))
    expect(gaugekit('log', 'debug.log')).toMatch(/success Build: done/)
    expect(gaugekit('timeline', 'debug.log')).toMatch(/^Build +\S+ +\d+ms$/m)
  })

  test('every subpath gives the same objects to require and import', () => {
    const specifiers = [...ALL.map((path) => prefix + path), ...extras]
    expect(
      run(folder, 'node', 'same-objects.mjs', ...specifiers)
        .trim()
        .split('\n'),
    ).toEqual(specifiers)
  })

  test("it works in a consumer's default Jest", () => {
    writeFiles(folder, { 'use.test.js': "test('runs', () => console.log(require('./uses-everything')()))" })
    expectEverythingUsed(run(folder, 'node', require.resolve('jest/bin/jest')))
  })

  test('it works in an esbuild bundle, with no node_modules', () => {
    const outfile = `${scratchFolder()}/bundle.js`
    const contents = `import log from '${prefix}log'; import reporter from '${prefix}log/reporter'; import use from './uses-everything'; log.info('', use()); reporter.info('')`
    buildSync({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      minify: true,
      platform: 'node',
      outfile,
    })
    expectEverythingUsed(run('/', 'node', outfile))
  })

  test('a browser bundle gets the browser build', () => {
    const stdin = { contents: `require('${prefix}color-support')`, resolveDir: folder }
    const { outputFiles } = buildSync({ stdin, bundle: true, platform: 'browser', write: false })
    expect(outputFiles[0].text).not.toContain('process.env')
  })

  test('a strict consumer type-checks', () => {
    expect(typeCheck(folder, 'strict.mts')).toBe('')
  })

  test('each package is clean, documented and free of tests', () => {
    const packages = extras.length > 0 ? ['gaugekit'] : Object.keys(SUBPATHS)
    for (const name of packages) {
      const root = `${folder}/node_modules/${name === 'gaugekit' ? name : prefix + name}`
      const files = readdirSync(root, { recursive: true })
      expect(files).toEqual(expect.arrayContaining(['README.md', 'LICENSE']))
      expect(files.filter((file) => /\btest\b|tsbuildinfo|^src/.test(file))).toEqual([])
      const types = files
        .filter((file) => /\.d\.m?ts$/.test(file))
        .map((file) => readFileSync(`${root}/${file}`, 'utf8'))
      expect(types.join('').replace(/\/\*.*?\*\//gs, '')).not.toMatch(/\bany\b/)
    }
  })
})

test('one overrides line swaps it in under a dependent, types included', () => {
  const dependent = writeFiles(scratchFolder(), {
    'package.json': { name: 'dependent', version: '1.0.0', dependencies: { npmlog: '^7.0.1' } },
    'index.js': "const log = require('npmlog'); log.info('dependent', typeof log.configure)",
  })
  const tarball = `${dependent}/${run(dependent, 'npm', 'pack', '--silent').trim()}`
  const ours = install([tarball, '@types/node@20'], { overrides: { npmlog: gitUrl() } }, ALLOW_GIT)
  expect(run(ours, 'node', '-e', "require('dependent')")).toBe('info dependent function\n')

  for (const folder of [ours, install(['@types/npmlog@7', '@types/node@20'])]) {
    cpSync(`${__dirname}/consumer/for-npmlog.cts`, `${folder}/for-npmlog.cts`)
    expect(typeCheck(folder, 'for-npmlog.cts')).toBe('')
  }
})

describe.each([
  ['gaugekit', WHOLE, ALL.map((path) => `/${path}`)],
  ...Object.entries(SUBPATHS).map(([name, subpaths], index) => [name, tarballs()[index], subpaths]),
])('the tarball of %s', (_, tarball, subpaths) => {
  test('passes publint and attw', () => {
    const attw = (...flags) => run('/', tool('attw'), tarball, '--no-definitely-typed', ...flags)
    expect(run('/', tool('publint'), 'run', tarball, '--strict', '--level', 'warning')).toContain('All good')
    expect(attw()).toContain('No problems found')
    // By itself it passes over the subpaths that a pattern gives.
    expect(attw('--entrypoints', ...subpaths.map((subpath) => `.${subpath}`))).toContain('No problems found')
  })

  test('can be published as it is, and its links lead somewhere', () => {
    const folder = scratchFolder()
    run(folder, 'tar', 'xzf', tarball, '--strip-components=1')
    const text = readFileSync(`${folder}/package.json`, 'utf8')
    const { name, keywords, publishConfig } = JSON.parse(text)
    expect(text).not.toMatch(/workspace:|@gaugekit\/testing/)
    expect([keywords.length > 0, publishConfig?.access]).toEqual([
      true,
      name.startsWith('@') ? 'public' : undefined,
    ])
    const pages = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.md'))
    const targetsIn = (page) =>
      Array.from(readFileSync(`${folder}/${page}`, 'utf8').matchAll(/\]\(([^)#]+)/g), ([, path]) =>
        join(folder, dirname(page), path),
      )
    expect(pages.flatMap(targetsIn).filter((path) => !existsSync(path))).toEqual([])
  })
})

test('an example runs where it is installed', () => {
  const folder = install([WHOLE])
  expect(run(folder, 'node', 'node_modules/gaugekit/examples/scaffold.js', 'blog')).toContain('Created blog')
})
