// Runs the last release's own tests against today's build: npm run check:released
// Tests that are edited along with the code cannot show a break, and these cannot be edited.
import { execFileSync, spawnSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { DIFFERENCES, LAST_RELEASE, NEW_MARK } from './differences.mjs'

const REPO = fileURLToPath(new URL('../..', import.meta.url))
const PACKAGES = ['color-support', 'gauge', 'log'].map((name) => `packages/${name}`)
const REACHES_INSIDE = /from '[^']*\/(internal\/|src\/)/

/** The release's tests, each beside today's build of its package. */
function layOut(folder) {
  const paths = PACKAGES.map((path) => `${path}/test`)
  const archive = execFileSync('git', ['archive', LAST_RELEASE, ...paths], { cwd: REPO, maxBuffer: 2 ** 28 })
  execFileSync('tar', ['x'], { cwd: folder, input: archive })
  for (const path of ['.', ...PACKAGES]) {
    cpSync(join(REPO, path, 'package.json'), join(folder, path, 'package.json'))
    for (const name of ['dist', 'node_modules']) symlinkSync(join(REPO, path, name), join(folder, path, name))
  }
  const files = execFileSync('tar', ['t'], { input: archive, encoding: 'utf8' }).match(/^.*\.test\.ts$/gm)
  for (const path of files.map((file) => join(folder, file)))
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll(...NEW_MARK))
  return files.filter((file) => !REACHES_INSIDE.test(readFileSync(join(folder, file), 'utf8')))
}

function runTests(folder, files) {
  const config = {
    transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
    setupFiles: ['plain-environment', 'without-certificates'].map((name) =>
      join(REPO, `testing/helpers/${name}.js`),
    ),
    setupFilesAfterEnv: [join(REPO, 'testing/released/set-look-aside.js')],
    testTimeout: 180_000,
  }
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest')
  const flags = ['--config', JSON.stringify(config), '--json', '--outputFile=results.json', '--maxWorkers=4']
  const { stderr } = spawnSync(process.execPath, [jest, ...flags, '--runTestsByPath', ...files], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  if (!existsSync(join(folder, 'results.json'))) throw new Error(`Jest did not finish:\n${stderr}`)
  return JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'))
}

/** A file that cannot be loaded has no tests, and counts as one failure. */
function failuresIn({ name: path, status, message, assertionResults }) {
  const file = path.replace(/.*\/test\//, '')
  const failed = assertionResults.filter((test) => test.status === 'failed')
  if (status === 'failed' && failed.length === 0) return { title: file, message }
  return failed.map((test) => ({
    title: `${file}: ${test.fullName}`,
    message: test.failureMessages.join('\n'),
  }))
}

function explains({ tests, onlyWith }, { title, message }) {
  return tests.test(title) && (onlyWith?.test(message) ?? true)
}

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'gaugekit-released-')))
try {
  const lookFile = join(folder, 'look.txt')
  writeFileSync(lookFile, '')
  const { numPassedTests, testResults } = runTests(folder, layOut(folder))
  const withNewLook = new Set(readFileSync(lookFile, 'utf8').match(/.+/g)).size
  const failures = testResults.flatMap(failuresIn)
  const breaks = failures.filter(
    (failure) => !DIFFERENCES.some((difference) => explains(difference, failure)),
  )
  const stale = DIFFERENCES.filter(({ tests }) => !failures.some(({ title }) => tests.test(title)))
  for (const { title, message } of breaks) console.log(`✖ ${title}\n${message}\n`)
  for (const { tests } of stale) console.log(`✖ ${tests} is listed as a difference, but passes\n`)
  console.log(
    `${LAST_RELEASE}: ${numPassedTests} tests pass (${withNewLook} of them with another look), ${failures.length - breaks.length} differ as listed, ${breaks.length} break`,
  )
  if (numPassedTests === 0 || breaks.length + stale.length > 0) process.exitCode = 1
} finally {
  rmSync(folder, { recursive: true })
}
