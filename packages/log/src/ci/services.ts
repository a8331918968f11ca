import type { CiName } from '@gaugekit/gauge/internal/text'

/** A command for the runner that a child process has printed. */
export interface CiCommand {
  name: string
  data: string
}

/** What one CI service can do. Titles and messages have to be safe text already. */
export interface CiService {
  /** The lines that open and close a fold, for work that began `took` milliseconds ago. */
  fold?(title: string, took: number): [start: string, end: string]
  /** The line that marks the job with an error. */
  annotate?(message: string): string
  /** Reads a line with no styles. The output filter acts on `group`, `endgroup` and `stop-commands`. */
  parseCommand?(line: string): CiCommand | undefined
  /** Whether a line tells the runner to hide a secret. */
  isMask?(line: string): boolean
  /** For a service whose commands are escape sequences: turns those in a child's raw line into lines of safe text. */
  toText?(raw: string): string
  /** Turns those lines back into commands, in output that is printed for the runner. */
  fromText?(lines: string[]): string[]
}

function matchCommand(line: string, ...patterns: RegExp[]): CiCommand | undefined {
  const [, name, data = ''] = patterns.map((pattern) => pattern.exec(line)).find(Boolean) ?? []
  return name === undefined ? undefined : { name: name.toLowerCase(), data }
}

const parseGithubCommand = (line: string): CiCommand | undefined =>
  matchCommand(line, /^\s*::([^\s:]+)(?: .*?)?::(.*)/s, /##\[([^\s\]]+)[^\]]*\](.*)/s)

const github: CiService = {
  fold: (title) => [`::group::${title.replaceAll('%', '%25')}`, '::endgroup::'],
  annotate: (message) => `::error::${message.replaceAll('%', '%25')}`,
  parseCommand: parseGithubCommand,
  isMask: (line) => parseGithubCommand(line)?.name === 'add-mask',
}

const azure: CiService = {
  fold: (title) => [`##[group]${title}`, '##[endgroup]'],
  annotate: (message) => `##vso[task.logissue type=error]${message.replaceAll('%', '%AZP25')}`,
  parseCommand: (line) => matchCommand(line, /##\[((?:end)?group)\](.*)/s),
  isMask: (line) => /##vso\[task\.(?:setsecret|setvariable\s[^\]]*issecret=true)/i.test(line),
}

let sectionCount = 0
const SECTION_MARKER =
  /(?:\x1b\[0K)?(section_(?:start|end):\d+:[\w.-]+(?:\[[\w=,]*\])?)\r\x1b\[0K(.*?)(?=(?:\x1b\[0K)?section_(?:start|end):|$)/gs
const SECTION_TEXT = /^(section_(start|end):\d+:([\w.-]+)(?:\[[\w=,]*\])?)(?: (.*))?$/s

/** A section whose start or end is missing would swallow the lines after it, so only its heading stays. */
function restoreSections(lines: string[]): string[] {
  const restored: (string | undefined)[] = []
  const open = new Map<string, { index: number; line: string }>()
  for (const line of lines) {
    const [, marker, edge, name = '', heading] = SECTION_TEXT.exec(line) ?? []
    const command = `\x1b[0K${marker}\r\x1b[0K${heading ?? ''}`
    const start = edge === 'end' ? open.get(name) : undefined
    if (edge === 'start') open.set(name, { index: restored.length, line: command })
    if (start && open.delete(name)) restored[start.index] = start.line
    restored.push(start ? command : marker ? heading : line)
  }
  return restored.filter((line) => line !== undefined)
}

const gitlab: CiService = {
  fold(title, took) {
    const name = `gaugekit_${process.pid}_${++sectionCount}`
    const marker = (edge: string, time: number, options = ''): string =>
      `\x1b[0Ksection_${edge}:${Math.floor(time / 1000)}:${name}${options}\r\x1b[0K`
    return [marker('start', Date.now() - took, '[collapsed=true]') + title, marker('end', Date.now())]
  },
  toText: (raw) =>
    raw.replace(
      SECTION_MARKER,
      (_, marker, heading, at) => `${at > 0 ? '\n' : ''}${marker}${heading && ` ${heading}`}`,
    ),
  fromText: restoreSections,
}

export const CI_SERVICES: Record<CiName, CiService> = { github, azure, gitlab, teamcity: {} }
