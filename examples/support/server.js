import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'

const SIZES = {
  'alpine.iso': 3e6,
  'fonts.zip': 1e6,
  'models/encoder-large.bin': 2.5e6,
  'notes.pdf': 0.5e6,
  'video.mp4': 1e6,
}
const CHUNK = 50_000

let hasDropped = false

// A slow server on loopback, which drops the connection once in the middle of a file.
const server = createServer(async (request, response) => {
  const size = SIZES[request.url.slice(1)]
  const start = Number(request.headers.range?.match(/\d+/)?.[0] ?? 0)
  response.writeHead(start > 0 ? 206 : 200, { 'content-length': size - start, connection: 'close' })
  for (let sent = start; sent < size; sent += CHUNK) {
    if (!hasDropped && size === 1e6 && sent > size / 2) {
      hasDropped = true
      return response.destroy()
    }
    response.write(Buffer.alloc(CHUNK))
    await sleep(40)
  }
  response.end()
})
await once(server.listen(0, '127.0.0.1').unref(), 'listening')

export const origin = `http://127.0.0.1:${server.address().port}`
export const files = Object.keys(SIZES)
