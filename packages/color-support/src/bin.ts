#!/usr/bin/env node
import colorSupport from './entry/index'
import { detectLevel } from './level'

const HELP = `Usage: color-support [--explain] [--help]

Prints, as JSON, the colours that standard output can show.

  --explain   add the terminal's capabilities and the rule that decided
  --help      show this text`

const args = process.argv.slice(2)
const unknown = args.find((arg) => !['--explain', '--help', '-h'].includes(arg))

if (unknown !== undefined) {
  console.error(`color-support: unknown argument "${unknown}"; it accepts --explain and --help`)
  process.exitCode = 2
} else if (args.includes('--help') || args.includes('-h')) {
  console.log(HELP)
} else {
  const explanation = args.includes('--explain')
    ? { capabilities: colorSupport.capabilities(), rule: detectLevel({}).rule }
    : {}
  console.log(JSON.stringify({ ...colorSupport({ alwaysReturn: true }), ...explanation }, null, 2))
}
