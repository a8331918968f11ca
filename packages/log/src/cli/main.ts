#!/usr/bin/env node
import { log } from './log/log'
import { meter } from './meter/meter'
import { parseArguments, UsageError } from './shell/arguments'
import { complain, hasReaderLeft, type Subcommand } from './shell/command'
import { timeline } from './timeline/timeline'

/** The build fills in the version. */
const VERSION = '0.0.0-unbuilt'

const COMMANDS = new Map<string, Subcommand>(Object.entries({ meter, log, timeline }))

const HELP = `Usage: gaugekit <command> [options]

${Array.from(COMMANDS, ([name, { summary }]) => `  ${name.padEnd(10)}${summary}`).join('\n')}

  --help     show this text, or after a command, its own
  --version  show the version`

async function main([name, ...rest]: string[]): Promise<void> {
  const command = COMMANDS.get(name ?? '')
  const given = command ? rest : name === undefined ? [] : [name]
  const { flags, files } = parseArguments(given, command?.flags ?? {})
  if (flags.has('help')) console.log(command?.help ?? HELP)
  else if (flags.has('version')) console.log(VERSION)
  else if (command) await command.run(files, flags)
  else {
    const mistake = name === undefined ? 'no command' : `unknown command "${name}"`
    throw new UsageError(`${mistake}; it accepts ${[...COMMANDS.keys()].join(', ')} and --help`)
  }
}

main(process.argv.slice(2)).catch((error: Error) => {
  if (hasReaderLeft(error)) return
  complain(error.message)
  process.exitCode = error instanceof UsageError ? 2 : 1
})
