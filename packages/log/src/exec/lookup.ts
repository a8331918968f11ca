import { attempt, node, ON_WINDOWS } from '@gaugekit/gauge/internal/basics'
import { environmentOf, folderOf, keyOf, type Variables } from './environment'
import type { ExecOptions } from './options'

const { fs } = node

/** Finds the file for a command's name. Windows also looks in the current folder, and tries file extensions. */
export function findProgram(program: string, folder: string, env: Variables): string | undefined {
  const listIn = (name: string, fallback = ''): string[] =>
    (env[keyOf(env, name)] ?? fallback).split(node.path.delimiter)
  const isPath = program.includes('/') || (ON_WINDOWS && program.includes('\\'))
  const skipsOwnFolder = !ON_WINDOWS || env[keyOf(env, 'NoDefaultCurrentDirectoryInExePath')] !== undefined
  // On Windows an empty entry of PATH does not stand for the current folder.
  const onPath = listIn('PATH').filter((each) => each || !ON_WINDOWS)
  const folders = isPath ? [''] : [...(skipsOwnFolder ? [] : ['']), ...onPath]
  const extensions = ON_WINDOWS ? listIn('PATHEXT', '.COM;.EXE;.BAT;.CMD').filter(Boolean) : []
  const hasExtension = extensions.some((extension) => program.toUpperCase().endsWith(extension.toUpperCase()))
  const find = (tried: string[]): string | undefined =>
    folders
      .flatMap((each) =>
        tried.map((extension) =>
          node.path.resolve(folder, each.replace(/^"(.*)"$/, '$1'), program + extension),
        ),
      )
      .find(isProgramFile)
  // npm and Gradle put a Unix script with no extension beside each batch file.
  return find(hasExtension ? ['', ...extensions] : extensions) ?? find([''])
}

function isProgramFile(path: string): boolean {
  try {
    return fs.statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
  } catch {
    // `winget` and the Store's `python` are App Execution Aliases, which `stat` cannot open but `access` can see.
    return ON_WINDOWS && attempt(() => fs.accessSync(path) ?? true) === true
  }
}

/** What follows a script's `#!`, with a carriage return if the line has one. */
export function shebangOf(file: string): string | undefined {
  const bytes = Buffer.alloc(256)
  attempt(() => {
    const fd = fs.openSync(file, 'r')
    attempt(() => fs.readSync(fd, bytes))
    fs.closeSync(fd)
  })
  return /^#![ \t]*([^\n\0]+)/.exec(bytes.toString())?.[1]
}

/** The system gives ENOENT alike for a missing folder, a missing program and a missing interpreter. */
export function whatIsMissing(program: string, options: ExecOptions): string {
  const folder = folderOf(options)
  if (!fs.existsSync(folder)) return `there is no folder ${options.cwd}`
  const file = options.shell ? undefined : findProgram(program, folder, environmentOf(options, false, {}))
  if (!file)
    return typeof options.shell === 'string' ? `there is no shell ${options.shell}` : 'no such program'
  const [interpreter] = shebangOf(file)?.split(/[ \t]/) ?? []
  if (!interpreter) return 'the file is there, but not the loader that it was built for'
  return `there is no interpreter ${interpreter.replace(/\r$/, '\\r, because the script has CRLF line endings')}`
}
