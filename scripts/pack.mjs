// Writes the tarballs to release/: one for each package, and one of all three that needs nothing else.
import { execSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

const destination = `--pack-destination "${resolve('release')}"`
const run = (command, cwd) => execSync(command, { cwd, stdio: ['ignore', 'ignore', 'inherit'] })

/** It is the root package without its scripts, because some package managers refuse or skip those. */
function packWhole() {
  const { scripts: _, devDependencies: __, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'))
  const folder = mkdtempSync(join(tmpdir(), 'gaugekit-pack-'))
  for (const name of ['dist', 'README.md', 'LICENSE']) cpSync(name, join(folder, name), { recursive: true })
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
  run(`npm pack --loglevel=warn ${destination}`, folder)
  rmSync(folder, { recursive: true })
}

rmSync('release', { recursive: true, force: true })
run('npm run -s build -- --clean')
// pnpm packs these, because it turns `workspace:` into versions.
run(`npm run -s pnpm -- --filter "./packages/*" pack ${destination}`)
packWhole()
console.log('The tarballs are in release/')
