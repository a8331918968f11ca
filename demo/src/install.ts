import { createWriteStream } from 'node:fs'
import type { Agent } from 'node:http'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import log from '@gaugekit/log'
import fetch from 'make-fetch-happen'
import { extract, type Manifest, manifest } from 'pacote'
import { Checksums } from './checksums'

export interface Network {
  registry: string
  agent?: Agent
  noProxy?: string
}

export interface Tarball {
  name: string
  path: string
  size: number
}

const retry = { retries: 2, minTimeout: 300 }

export async function install(specs: string[], folder: string, network: Network): Promise<Tarball[]> {
  const checksums = new Checksums(2)
  const download = (found: Manifest, task: log.LogGroup): Promise<Tarball> =>
    fetchTarball(found, folder, network, checksums, task)
  try {
    const [, tarballs] = await log.steps(
      [
        { name: 'resolve', weight: 2, run: (_, task) => resolve(specs, network, task) },
        {
          name: 'fetch',
          weight: 7,
          run: (packages, task) => task.map(packages, download, { concurrency: 5 }),
        },
        { name: 'extract', run: (fetched, task) => task.map(fetched, unpack, { concurrency: 3 }) },
      ],
      { name: 'install' },
    )
    return tarballs
  } finally {
    await checksums.close()
  }
}

/** The packages asked for and all that they depend on, a level at a time. */
async function resolve(specs: string[], network: Network, task: log.LogGroup): Promise<Manifest[]> {
  const asked = new Set<string>()
  const found = new Map<string, Manifest>()
  for (let level = [...new Set(specs)], depth = 1; level.length > 0; depth++) {
    for (const spec of level) asked.add(spec)
    const manifests = await task.map(level, (spec) => manifest(spec, { ...network, retry }), {
      name: `depth ${depth}`,
      concurrency: 4,
    })
    for (const each of manifests) found.set(`${each.name}@${each.version}`, each)
    const needed = manifests.flatMap((each) => Object.entries(each.dependencies ?? {}))
    level = [...new Set(needed.map(([name, range]) => `${name}@${range}`))].filter((spec) => !asked.has(spec))
  }
  log.info('resolve', 'found %d packages', found.size)
  return [...found.values()]
}

async function fetchTarball(
  { name, version, deprecated, _resolved: url, _integrity: integrity }: Manifest,
  folder: string,
  network: Network,
  checksums: Checksums,
  task: log.LogGroup,
): Promise<Tarball> {
  const id = `${name}@${version}`
  if (deprecated) log.warn('deprecated', '%s: %s', id, deprecated)
  const response = await fetch(url, {
    ...network,
    retry,
    onRetry: (cause) =>
      log.warn('fetch', '%s: %s, retrying', id, 'status' in cause ? cause.status : cause.message),
  })
  if (!response.ok) throw new Error(`${response.status} from ${url}`)

  const path = join(folder, `${id.replace(/[^\w.@-]/g, '+')}.tgz`)
  const file = createWriteStream(path)
  const total = Number(response.headers.get('content-length'))
  await pipeline(task.track(response.body, { total, unit: 'bytes', weight: 9 }), file)
  log.verbose('fetch', '%s: %d bytes', id, file.bytesWritten)

  if (integrity) await checksums.verify(id, path, integrity, task.newItem('checksum', file.bytesWritten))
  else log.warn('fetch', '%s has no checksum', id)
  return { name: id, path, size: file.bytesWritten }
}

async function unpack({ name, path }: Tarball): Promise<void> {
  await extract(`file:${path}`, path.replace(/tgz$/, 'unpacked'), {})
  log.info('extract', '%s', name)
}
