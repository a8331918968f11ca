type Environment = Readonly<Record<string, string | undefined>>

/** A CI service whose runner reads commands out of a job's output. Titles and messages have to be safe already. */
export interface CiService {
  readonly name: 'github' | 'azure' | 'gitlab' | 'teamcity'
  isAt(env: Environment): boolean
  /** Keeps the runner from obeying what is in a text. */
  defuse(text: string): string
  /** The lines that open and close a fold, for work that began so many milliseconds ago. */
  fold?(title: string, took: number): [start: string, end: string]
  annotate?(message: string): string
}

/** GitHub's own form has to start a line. The others count anywhere. */
const LEADING = /^((?:[^\S\n]|\x85|\x1b\[[\d;:]*m)*)::/gm
const ANYWHERE = /##(vso|teamcity)?\[/gi

/** Puts a backslash into each command. An invisible character would not do: a runner's comparison can ignore it. */
export function defuseCommands(text: string): string {
  if (!text.includes('::') && !text.includes('##')) return text
  return text.replace(LEADING, '$1\\::').replace(ANYWHERE, '##$1\\[')
}

const GITHUB: CiService = {
  name: 'github',
  isAt: (env) => Boolean(env.GITHUB_ACTIONS) && env.GITHUB_ACTIONS !== 'false',
  defuse: defuseCommands,
  fold: (title) => [`::group::${title.replaceAll('%', '%25')}`, '::endgroup::'],
  annotate: (message) => `::error::${message.replaceAll('%', '%25')}`,
}

const AZURE: CiService = {
  name: 'azure',
  isAt: (env) => Boolean(env.TF_BUILD),
  defuse: defuseCommands,
  fold: (title) => [`##[group]${title}`, '##[endgroup]'],
  annotate: (message) => `##vso[task.logissue type=error]${message.replaceAll('%', '%AZP25')}`,
}

let sections = 0

const GITLAB: CiService = {
  name: 'gitlab',
  isAt: (env) => Boolean(env.GITLAB_CI) && env.GITLAB_CI !== 'false',
  // Its markers need control characters, which no safe text has.
  defuse: (text) => text,
  fold(title, took) {
    const name = `gaugekit_${process.pid}_${++sections}`
    const marker = (edge: string, time: number, options = ''): string =>
      `\x1b[0Ksection_${edge}:${Math.floor(time / 1000)}:${name}${options}\r\x1b[0K`
    return [marker('start', Date.now() - took, '[collapsed=true]') + title, marker('end', Date.now())]
  },
}

const TEAMCITY: CiService = {
  name: 'teamcity',
  isAt: (env) => Boolean(env.TEAMCITY_VERSION),
  defuse: defuseCommands,
}

export function ciServiceOf(env: Environment): CiService | undefined {
  return [GITHUB, AZURE, TEAMCITY, GITLAB].find((service) => service.isAt(env))
}
