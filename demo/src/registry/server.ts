import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Packed, versionsOf } from './store'

export interface Registry {
  url: string
  close(): void
}

// A slow network, so that there is something to watch.
const LATENCY = 120
const BYTES_A_SECOND = 130_000
const SHORTEST_DOWNLOAD = 850
const LONGEST_DOWNLOAD = 5000
const CHUNK_INTERVAL = 40

const DEPRECATED = new Map([['are-we-there-yet', 'deprecated, and no longer developed']])

/** An npm registry on loopback that serves this repo's installed dependencies. If it is flaky, its first download fails. */
export async function startRegistry(isFlaky = false): Promise<Registry> {
  let isFailureDue = isFlaky

  async function answer(path: string, response: ServerResponse): Promise<void> {
    const [name = '', file] = decodeURIComponent(path.slice(1)).split('/-/')
    const [versions] = await Promise.all([versionsOf(name), sleep(LATENCY)])
    const wanted = versions.find(({ version }) => file === `${version}.tgz`)
    if (wanted && isFailureDue) {
      isFailureDue = false
      response.writeHead(503).end()
    } else if (wanted) {
      await trickle(wanted.tarball, response)
    } else if (file === undefined && versions.length > 0) {
      response.writeHead(200, { 'content-type': 'application/json' }).end(packument(url, name, versions))
    } else {
      response.writeHead(404).end()
    }
  }

  const server = createServer((request, response) => {
    answer(request.url ?? '/', response).catch((error) => response.destroy(error))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { url, close: () => server.close().closeAllConnections() }
}

function packument(url: string, name: string, versions: Packed[]): string {
  const deprecated = DEPRECATED.get(name)
  const entries = versions.map(({ version, dependencies, integrity }) => [
    version,
    {
      name,
      version,
      deprecated,
      dependencies,
      dist: { tarball: `${url}/${name}/-/${version}.tgz`, integrity },
    },
  ])
  return JSON.stringify({ name, 'dist-tags': {}, versions: Object.fromEntries(entries) })
}

async function trickle(body: Buffer, response: ServerResponse): Promise<void> {
  const duration = Math.min(
    Math.max((body.length / BYTES_A_SECOND) * 1000, SHORTEST_DOWNLOAD),
    LONGEST_DOWNLOAD,
  )
  const chunk = Math.ceil((body.length * CHUNK_INTERVAL) / duration)
  response.writeHead(200, { 'content-length': body.length })
  for (let sent = 0; sent < body.length && !response.destroyed; sent += chunk) {
    response.write(body.subarray(sent, sent + chunk))
    await sleep(CHUNK_INTERVAL)
  }
  response.end()
}
