// A renderer of one's own: a local web page shows the run's tree and its lines, and the terminal shows nothing.
// node web-page.js, and open the address that it prints. The work starts when the page is open.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import reporter from 'gaugekit/reporter'

reporter.configure({ stream: null })

const server = createServer((request, response) => {
  if (request.url === '/events')
    server.emit('viewer', response.writeHead(200, { 'content-type': 'text/event-stream' }))
  else response.end(readFileSync(new URL('support/web-page.html', import.meta.url)))
})
await once(server.listen(0, '127.0.0.1'), 'listening')
console.log(`Open http://127.0.0.1:${server.address().port}`)

const [viewer] = await once(server, 'viewer')
const send = (event, data) => viewer.write(`event: ${event}\ndata: ${JSON.stringify(data)}\n\n`)
reporter.onRecord((record) => send('record', record), { level: 'info' })
const timer = setInterval(() => send('tasks', reporter.snapshot()), 100)

const SIZES = { lodash: 1.4e6, react: 2.6e6, typescript: 4e6 }

async function download(name, task) {
  Object.assign(task, { total: SIZES[name], unit: 'bytes' })
  while (task.done < task.total) task.advance(await sleep(50, 50_000))
  if (name === 'lodash') task.warn('a newer version is out')
}

await reporter.run('Install', (task) =>
  task.steps([
    { name: 'Resolve', run: () => sleep(300, Object.keys(SIZES)) },
    {
      name: 'Fetch',
      run: (names, step) => step.map(names, download, { keep: true, sizeOf: (name) => SIZES[name] }),
    },
    { name: 'Link', run: () => sleep(300) },
  ]),
)

clearInterval(timer)
send('tasks', [])
viewer.end('event: end\ndata:\n\n', () => server.closeAllConnections())
server.close()
