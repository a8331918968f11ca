import { createWriteStream } from 'node:fs'
import type { Agent } from 'node:http'
import { pipeline } from 'node:stream/promises'
import fetch from 'make-fetch-happen'

export interface Network {
  registry: string
  /** Milliseconds that one attempt at a download may take. */
  timeout: number
  agent?: Agent
  noProxy?: string
}

/** What ends a request, and whether it is made again. */
export interface RequestLimits {
  signal: AbortSignal
  retry: { retries: number; minTimeout?: number }
  onRetry?(cause: { status: number } | Error): void
}

/** Saves a URL to a file, and returns its size. `count` returns the body, counted. */
export async function download(
  url: string,
  path: string,
  { agent, noProxy }: Network,
  limits: RequestLimits,
  count: (body: AsyncIterable<Buffer>, total: number) => AsyncIterable<Buffer>,
): Promise<number> {
  const response = await fetch(url, { agent, noProxy, ...limits })
  if (!response.ok) throw new Error(`${response.status} from ${url}`)
  const file = createWriteStream(path)
  await pipeline(count(response.body, Number(response.headers.get('content-length'))), file, {
    signal: limits.signal,
  })
  return file.bytesWritten
}
