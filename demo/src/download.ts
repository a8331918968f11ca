import { createWriteStream } from 'node:fs'
import type { Agent } from 'node:http'
import { pipeline } from 'node:stream/promises'
import fetch from 'make-fetch-happen'

export interface Network {
  registry: string
  /** Milliseconds without a byte, after which a request is given up. */
  timeout: number
  agent?: Agent
  noProxy?: string
}

export interface DownloadEvents {
  onRetry(reason: string): void
  /** Gives the body back, counted. */
  count(body: AsyncIterable<Buffer>, total: number): AsyncIterable<Buffer>
}

export const retry = { retries: 2, minTimeout: 300 }

/** Saves a URL to a file, and gives its size. */
export async function download(
  url: string,
  path: string,
  network: Network,
  events: DownloadEvents,
): Promise<number> {
  const controller = new AbortController()
  const { signal } = controller
  const { timeout, ...route } = network
  const silence = setTimeout(() => controller.abort(), timeout)
  try {
    const response = await fetch(url, {
      ...route,
      retry,
      signal,
      onRetry(cause) {
        silence.refresh()
        events.onRetry('status' in cause ? String(cause.status) : cause.message)
      },
    })
    if (!response.ok) throw new Error(`${response.status} from ${url}`)
    const file = createWriteStream(path)
    async function* whileHeard(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
      for await (const chunk of chunks) {
        silence.refresh()
        yield chunk
      }
    }
    const body = events.count(response.body, Number(response.headers.get('content-length')))
    await pipeline(body, whileHeard, file, { signal })
    return file.bytesWritten
  } catch (error) {
    if (!signal.aborted) throw error
    throw Object.assign(new Error(`${url} sent nothing for ${timeout / 1000}s`), { code: 'ETIMEDOUT' })
  } finally {
    clearTimeout(silence)
  }
}
