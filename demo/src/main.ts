import { resolve } from 'node:path'
import log from '@gaugekit/log'
import { HttpsProxyAgent } from 'https-proxy-agent'
import { type Arguments, DEFAULT_PACKAGES, HELP, readArguments } from './arguments'
import { install } from './install'
import { startRegistry } from './registry/server'
import { temporaryFolder } from './temporary-folder'
import { showThemes } from './themes'

async function main(): Promise<void> {
  const args = readArguments(process.argv.slice(2))
  if (args.help) return console.log(HELP)
  if (args.packages[0] === 'themes') return showThemes()

  log.configure({ format: args.json ? 'json' : 'text', redact: true })
  log.configure({
    level: args.loglevel,
    progress: args.classic ? 'line' : 'tree',
    // npm runs a script in the repo's root, and INIT_CWD is where the user stood.
    file: args.logfile && resolve(process.env.INIT_CWD ?? '.', args.logfile),
  })
  log.captureProcLog()
  await installAndReport(args)
}

async function installAndReport({ packages, registry: url, proxy, timeout }: Arguments): Promise<void> {
  const started = Date.now()
  const registry = url ? { url, close() {} } : await startRegistry()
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
      temporaryFolder(),
      network,
    )
    const kilobytes = Math.ceil(tarballs.reduce((sum, { size }) => sum + size, 0) / 1000)
    const seconds = ((Date.now() - started) / 1000).toFixed(1)
    const noun = tarballs.length === 1 ? 'package' : 'packages'
    log.notice('done', 'installed %d %s (%d kB) in %ss', tarballs.length, noun, kilobytes, seconds)
  } finally {
    log.disableProgress()
    registry.close()
  }
}

main().catch((error: NodeJS.ErrnoException) => {
  log.verbose('stack', error)
  log.error(error.code?.startsWith('ERR_PARSE_ARGS') ? 'usage' : error.code, '%s', error.message)
  process.exitCode = 1
})
