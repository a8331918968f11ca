// Jest calls this before each run, so that a real process never gets a stale build.
const { execFileSync } = require('node:child_process')
const { readdirSync, statSync } = require('node:fs')
const { join } = require('node:path')

const REPO = join(__dirname, '../..')
const FOLDERS = [
  'packages/color-support/src',
  'packages/gauge/src',
  'packages/log/src',
  'demo/src',
  'scripts',
]
const FILES = ['package.json', 'pnpm-lock.yaml', 'tsconfig.base.json']

const changedAt = (path) => statSync(join(REPO, path), { throwIfNoEntry: false })?.mtimeMs ?? 0
// A folder's own time tells of a file that was deleted.
const allIn = (folder) =>
  ['', ...readdirSync(join(REPO, folder), { recursive: true })].map((path) => join(folder, path))

module.exports = () => {
  const builtAt = changedAt('dist/.built')
  if ([...FOLDERS.flatMap(allIn), ...FILES].some((path) => changedAt(path) >= builtAt))
    execFileSync(process.execPath, ['scripts/build.mjs', '--demo'], { cwd: REPO, stdio: 'inherit' })
}
