import { join } from 'node:path'
import { extract, type Manifest, manifest } from 'pacote'
import { Checksums } from './checksums'
import { download, type Network } from './download'
import type { Face, Job, Step } from './face'

export interface Tarball {
  name: string
  path: string
  size: number
}

const RETRY_DELAY = 300

export async function install<Task extends Job<Task>>(
  specs: string[],
  folder: string,
  network: Network,
  face: Face<Task>,
): Promise<Tarball[]> {
  const checksums = new Checksums(2)
  const packages = new Map<string, Manifest>()
  const tarballs: Tarball[] = []

  /** Finds the packages asked for and all that they depend on, a level at a time. */
  async function resolve(task: Task): Promise<void> {
    const asked = new Set<string>()
    for (let level = [...new Set(specs)]; level.length > 0; ) {
      for (const spec of level) asked.add(spec)
      const found = await task.map(
        level,
        (spec) => manifest(spec, { ...network, retry: { retries: 2, minTimeout: RETRY_DELAY } }),
        { concurrency: 4 },
      )
      for (const each of found) packages.set(`${each.name}@${each.version}`, each)
      const needed = found.flatMap((each) => Object.entries(each.dependencies ?? {}))
      level = [...new Set(needed.map(([name, range]) => `${name}@${range}`))].filter(
        (spec) => !asked.has(spec),
      )
    }
    face.detail('resolve', `found ${packages.size} packages`)
    for (const [name, { deprecated }] of packages)
      if (deprecated) face.warn('deprecated', `${name}: ${deprecated}`)
  }

  async function fetchTarball(found: Manifest, task: Task): Promise<void> {
    const { _resolved: url, _integrity: integrity } = found
    const name = `${found.name}@${found.version}`
    const path = join(folder, `${name.replace(/[^\w.@-]/g, '+')}.tgz`)
    const limits = face.limitsOf(task, name, network.timeout)
    const size = await download(url, path, network, limits, (body, total) =>
      task.track(body, { total, unit: 'bytes', weight: 9 }),
    )
    if (integrity) await checksums.verify(name, path, integrity, face.hashing(task, size))
    tarballs.push({ name, path, size })
    if (!integrity) face.warn('fetch', `${name} has no checksum`)
  }

  async function unpack({ name, path }: Tarball): Promise<void> {
    await extract(`file:${path}`, path.replace(/tgz$/, 'unpacked'), {})
    face.detail('extract', `extracted ${name}`)
  }

  const step = (name: string, weight: number, run: (task: Task) => Promise<unknown>): Step<Task> => ({
    name,
    weight,
    run: (_, task) => run(task),
  })
  try {
    await face.steps(
      [
        step('Resolve', 2, resolve),
        step('Fetch', 7, (task) =>
          task.map([...packages.values()], fetchTarball, {
            concurrency: 5,
            timeout: network.timeout,
            retry: { times: 1, delay: RETRY_DELAY },
          }),
        ),
        step('Extract', 1, (task) => task.map(tarballs, unpack, { concurrency: 3 })),
      ],
      { name: 'Install' },
    )
    return tarballs
  } finally {
    await checksums.close()
  }
}
