/** A CI service whose runner reads commands out of a job's output. */
export type Runner = 'github' | 'azure' | 'teamcity'

/** GitHub's own form has to start a line. The others count anywhere. */
const LEADING = /^((?:[^\S\n]|\x85|\x1b\[[\d;:]*m)*)::/gm
const ANYWHERE = /##(vso|teamcity)?\[/gi

export function runnerOf(env: Readonly<Record<string, string | undefined>>): Runner | undefined {
  if (env.GITHUB_ACTIONS && env.GITHUB_ACTIONS !== 'false') return 'github'
  if (env.TF_BUILD) return 'azure'
  return env.TEAMCITY_VERSION ? 'teamcity' : undefined
}

/** Puts a backslash into each command. An invisible character would not do: a runner's comparison can ignore it. */
export function defuseCommands(text: string): string {
  if (!text.includes('::') && !text.includes('##')) return text
  return text.replace(LEADING, '$1\\::').replace(ANYWHERE, '##$1\\[')
}

export function isCommand(line: string): boolean {
  return defuseCommands(line) !== line
}
