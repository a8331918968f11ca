// Writes the three packages' tarballs to release/. pnpm packs, because it turns `workspace:` into versions.
import { execSync } from 'node:child_process'
import { rmSync } from 'node:fs'

const run = (command) => execSync(command, { stdio: ['ignore', 'ignore', 'inherit'] })

rmSync('release', { recursive: true, force: true })
run('npm run -s build -- --clean')
run(`npm run -s pnpm -- --filter "./packages/*" pack --pack-destination "${process.cwd()}/release"`)
console.log('The tarballs are in release/')
