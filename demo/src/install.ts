import { join } from 'node:path'
import log from '@gaugekit/log'
import { extract, type Manifest, manifest } from 'pacote'
import { Checksums } from './checksums'
import { download, type Network, retry } from './download'

export interface Tarball {
  name: string
  path: string
  size: number
}

/** A download that ends in one of these gets a second try, as in pacote. */
const PASSING_FAULTS = ['EINTEGRITY', 'ETIMEDOUT', 'ECONNRESET']

export async function install(specs: string[], folder: string, network: Network): Promise<Tarball[]> {
  const checksums = new Checksums(2)
  const fetchOne = (found: Manifest, task: log.LogGroup): Promise<Tarball> =>
    fetchTarball(found, folder, network, checksums, task)
  try {
    const [, tarballs] = await log.steps(
      [
        { name: 'resolve', weight: 2, run: (_, task) => resolve(specs, network, task) },
        {
          name: 'fetch',
          weight: 7,
          run: (packages, task) => task.map(packages, fetchOne, { concurrency: 5 }),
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
  if (!integrity) log.warn('fetch', '%s has no checksum', id)
  const path = join(folder, `${id.replace(/[^\w.@-]/g, '+')}.tgz`)
  const onRetry = (reason: string): void => log.warn('fetch', '%s: %s, retrying', id, reason)
  const attempt = async (): Promise<Tarball> => {
    const size = await download(url, path, network, {
      onRetry,
      count: (body, total) => task.track(body, { total, unit: 'bytes', weight: 9 }),
    })
    log.verbose('fetch', '%s: %d bytes', id, size)
    if (integrity) await checksums.verify(id, path, integrity, task.newItem('checksum', size).share())
    return { name: id, path, size }
  }
  return attempt().catch((error: NodeJS.ErrnoException) => {
    if (!PASSING_FAULTS.includes(error.code ?? '')) throw error
    onRetry(String(error.code))
    return attempt()
  })
}

async function unpack({ name, path }: Tarball): Promise<void> {
  await extract(`file:${path}`, path.replace(/tgz$/, 'unpacked'), {})
  log.info('extract', '%s', name)
}
