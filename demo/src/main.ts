import { resolve } from 'node:path'
import reporter from '@gaugekit/log/reporter'
import { HttpsProxyAgent } from 'https-proxy-agent'
import { type Arguments, DEFAULT_PACKAGES, HELP, readArguments } from './arguments'
import type { Face, FaceOptions, Job } from './face'
import { classicFace, reporterFace } from './faces'
import { install } from './install'
import { startRegistry } from './registry/server'
import { temporaryFolder } from './temporary-folder'
import { showThemes } from './themes'

const DEFAULT_TIMES = resolve(__dirname, '../node_modules/.cache/demo/times.json')

/** npm runs a script in the repo's root, and INIT_CWD is where the user stood. */
const fromUsersFolder = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path)

async function main(): Promise<void> {
  const args = readArguments(process.argv.slice(2))
  if (args.help) return console.log(HELP)
  if (args.packages[0] === 'themes') return showThemes()

  const options: FaceOptions = {
    level: args.loglevel,
    format: args.json ? 'json' : 'text',
    file: args.logfile && fromUsersFolder(args.logfile),
  }
  const times = args.remember ? fromUsersFolder(args.remember) : DEFAULT_TIMES
  // An error in the other options is then JSON too.
  reporter.configure({ format: options.format, redact: true })
  const runWith = <Task extends Job<Task>>(face: Face<Task>): Promise<unknown> =>
    face.run(() => installAll(args, face))
  await (args.classic ? runWith(classicFace(options)) : runWith(reporterFace(options, times)))
}

async function installAll<Task extends Job<Task>>(
  { packages, registry: url, proxy, timeout, classic, flaky }: Arguments,
  face: Face<Task>,
): Promise<string> {
  const started = Date.now()
  const registry = url ? { url, close() {} } : await startRegistry(flaky)
  const folder = temporaryFolder(classic === true)
  try {
    const network = {
      registry: registry.url,
      timeout: Number(timeout) * 1000,
      // make-fetch-happen's own `proxy` option tunnels only for https.
      agent: proxy === undefined ? undefined : new HttpsProxyAgent(proxy),
      // A proxy from the environment could not reach the registry on loopback.
      noProxy: url ? undefined : '127.0.0.1',
    }
    const tarballs = await install(
      packages.length > 0 ? packages : DEFAULT_PACKAGES,
      folder.path,
      network,
      face,
    )
    const kilobytes = Math.ceil(tarballs.reduce((sum, { size }) => sum + size, 0) / 1000)
    const seconds = ((Date.now() - started) / 1000).toFixed(1)
    const noun = tarballs.length === 1 ? 'package' : 'packages'
    return `installed ${tarballs.length} ${noun} (${kilobytes} kB) in ${seconds}s`
  } finally {
    registry.close()
    folder.remove()
  }
}

main().catch((error) => {
  reporter.error(error)
  process.exitCode = 1
})
