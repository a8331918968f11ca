import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { REPO, scratchFolder } from '../helpers'

const { version } = require('../../package.json')

export const WHOLE = `${REPO}/release/gaugekit-${version}.tgz`
export const tarballs = () =>
  ['color-support', 'gauge', 'log'].map((name) => `${REPO}/release/gaugekit-${name}-${version}.tgz`)

// What `npm run` adds would point a child npm back at this checkout, and pass on flags such as --silent.
for (const name of Object.keys(process.env)) {
  if (/^npm_(?!config_(registry|userconfig|cache)$)/.test(name)) delete process.env[name]
}

export function run(cwd, command, ...args) {
  const result = spawnSync(command, args, { cwd, env: process.env, encoding: 'utf8' })
  if (result.status !== 0)
    throw new Error(`${command} ${args.join(' ')}\n${result.error ?? ''}${result.stdout}${result.stderr}`)
  return result.stdout + result.stderr
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content))
  }
  return folder
}

/** A project outside the checkout, with these installed by npm. */
export function install(specs, manifest = {}, ...flags) {
  // npm 12 runs an install script only if it is listed. Bun's and Deno's put their programs in place.
  const allowScripts = { bun: true, deno: true }
  const folder = writeFiles(scratchFolder(), {
    'package.json': { name: 'consumer', private: true, allowScripts, ...manifest },
  })
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...flags, ...specs)
  return folder
}

/** The URL of a git repo that holds the working tree, so that changes are checked before they are committed. */
export function gitUrl() {
  const folder = scratchFolder()
  for (const file of run(REPO, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
    '\0',
  )) {
    if (file && existsSync(join(REPO, file))) cpSync(join(REPO, file), join(folder, file))
  }
  run(folder, 'git', 'init', '-q')
  run(folder, 'git', 'add', '-A')
  run(
    folder,
    'git',
    '-c',
    'user.name=check',
    '-c',
    'user.email=check@example.com',
    'commit',
    '-qm',
    'Snapshot',
  )
  return `git+file://${folder}`
}
