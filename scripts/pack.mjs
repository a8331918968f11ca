// Writes the tarballs to release/: one for each package, and one of all three that needs nothing else.
import { execSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'

const run = (command, cwd) => execSync(command, { cwd, stdio: ['ignore', 'ignore', 'inherit'] })
const read = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
const { version, repository } = read('.')

/** It has no scripts, because some package managers refuse or skip those, and nothing that only the workspace has. */
function manifestOf(folder) {
  const { scripts: _, devDependencies: __, ...manifest } = read(folder)
  const text = JSON.stringify({ ...manifest, repository }, null, 2)
  return `${text.replaceAll('workspace:*', version).replaceAll('workspace:^', `^${version}`)}\n`
}

function pack(folder) {
  const staged = mkdtempSync(join(tmpdir(), 'gaugekit-pack-'))
  const names = [...read(folder).files.filter((name) => !name.startsWith('!')), 'README.md', 'LICENSE']
  const filter = (path) => basename(path) !== 'node_modules'
  for (const name of names) cpSync(join(folder, name), join(staged, name), { recursive: true, filter })
  writeFileSync(join(staged, 'package.json'), manifestOf(folder))
  run(`npm pack --loglevel=warn --pack-destination "${resolve('release')}"`, staged)
  rmSync(staged, { recursive: true })
}

rmSync('release', { recursive: true, force: true })
mkdirSync('release')
run('npm run -s build -- --clean')
for (const folder of ['.', ...readdirSync('packages').map((name) => `packages/${name}`)]) pack(folder)
console.log('The tarballs are in release/')
