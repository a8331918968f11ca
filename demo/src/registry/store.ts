import { createHash } from 'node:crypto'
import { lstatSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { create } from 'tar'

export interface Packed {
  version: string
  dependencies: Record<string, string> | undefined
  tarball: Buffer
  integrity: string
}

const PNPM_FOLDER = join(__dirname, '../../../node_modules/.pnpm')

const packed = new Map<string, Promise<Packed[]>>()

/** Every version of a package that this repo has installed, as a tarball. */
export function versionsOf(name: string): Promise<Packed[]> {
  const versions = packed.get(name) ?? Promise.all(foldersOf(name).map(pack))
  packed.set(name, versions)
  return versions
}

function foldersOf(name: string): string[] {
  return readdirSync(PNPM_FOLDER)
    .filter((entry) => entry.startsWith(`${name.replace('/', '+')}@`))
    .map((entry) => join(PNPM_FOLDER, entry, 'node_modules', name))
    .filter((folder) => lstatSync(folder, { throwIfNoEntry: false })?.isDirectory())
}

async function pack(folder: string): Promise<Packed> {
  const { version, dependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  // pnpm puts a package's bins in a node_modules of its own, and tar reads a leading @ as an archive.
  const files = readdirSync(folder)
    .filter((file) => file !== 'node_modules')
    .map((file) => `./${file}`)
  const options = { cwd: folder, prefix: 'package', gzip: true, portable: true, filter: asUnlinked }
  const tarball = await buffer(create(options, files))
  return {
    version,
    dependencies,
    tarball,
    integrity: `sha512-${createHash('sha512').update(tarball).digest('base64')}`,
  }
}

/** pnpm hard-links equal files, which tar would store as links, and npm's tools skip those. */
function asUnlinked(_path: string, stat: object): boolean {
  Object.assign(stat, { nlink: 1 })
  return true
}
