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

const gitlab: CiService = {
  fold(title, took) {
    const name = `gaugekit_${process.pid}_${++sectionCount}`
    const marker = (edge: string, time: number, options = ''): string =>
      `\x1b[0Ksection_${edge}:${Math.floor(time / 1000)}:${name}${options}\r\x1b[0K`
    return [marker('start', Date.now() - took, '[collapsed=true]') + title, marker('end', Date.now())]
  },
}

export const CI_SERVICES: Record<CiName, CiService> = { github, azure, gitlab, teamcity: {} }
