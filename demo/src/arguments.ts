import { parseArgs } from 'node:util'

export const DEFAULT_PACKAGES = [
  'tar',
  '@xterm/headless',
  'consola',
  'chalk',
  'are-we-there-yet',
  'ssri',
  'debug',
]

export const HELP = `Usage: npm run demo -- [options] [package...]
       npm run demo -- themes

Installs packages into a temporary folder, and removes it again. By default they
come from a slow registry on loopback that serves this repo's own dependencies:
${DEFAULT_PACKAGES.join(', ')}

  --flaky             that registry fails the first download once
  --registry <url>    use this registry instead
  --proxy <url>       tunnel through this proxy, with CONNECT
  --timeout <s>       give up an attempt at a download after this long (default 30)
  --loglevel <level>  verbose, info (default), warn, error, silent, or another of npm's
  --classic           npm's lines and one-line bar, from the logger
  --json              write every line as JSON
  --logfile <path>    also append every record to this file
  --remember <path>   keep the tasks' times in this file, and not in node_modules/.cache
  --help              show this text`

const OPTIONS = {
  flaky: { type: 'boolean' },
  registry: { type: 'string' },
  proxy: { type: 'string' },
  timeout: { type: 'string', default: '30' },
  loglevel: { type: 'string' },
  classic: { type: 'boolean' },
  json: { type: 'boolean' },
  logfile: { type: 'string' },
  remember: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const

export type Arguments = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'] & {
  packages: string[]
}

export function readArguments(args: string[]): Arguments {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  for (const name of ['registry', 'proxy'] as const) {
    const url = values[name]
    if (url !== undefined && !(/^https?:\/\//.test(url) && URL.canParse(url))) {
      throw new Error(`--${name} takes a URL such as http://localhost:8080, not "${url}"`)
    }
  }
  if (!(Number(values.timeout) > 0 && Number(values.timeout) <= 86_400)) {
    throw new Error(`--timeout takes seconds, above 0 and up to a day, not "${values.timeout}"`)
  }
  return { ...values, packages: positionals }
}
