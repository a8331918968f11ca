type Environment = Readonly<Record<string, string | undefined>>

/** The CI services whose runners read commands out of a job's output. log's `ci/services.ts` has the rest of each. */
export type CiName = 'github' | 'azure' | 'teamcity' | 'gitlab'

export function detectCi(env: Environment): CiName | undefined {
  if (env.GITHUB_ACTIONS && env.GITHUB_ACTIONS !== 'false') return 'github'
  if (env.TF_BUILD) return 'azure'
  if (env.TEAMCITY_VERSION) return 'teamcity'
  return env.GITLAB_CI && env.GITLAB_CI !== 'false' ? 'gitlab' : undefined
}

/** GitHub's own form has to start a line. The others count anywhere. */
const LEADING = /^((?:[^\S\n]|\x85|\x1b\[[\d;:]*m)*)::/gm
const ANYWHERE = /##(vso|teamcity)?\[/gi

/** Puts a backslash into each command. An invisible character would not do: a runner's comparison can ignore it. */
export function escapeCommands(text: string): string {
  if (!text.includes('::') && !text.includes('##')) return text
  return text.replace(LEADING, '$1\\::').replace(ANYWHERE, '##$1\\[')
}

/** Keeps a runner from obeying safe text. GitLab's commands need control characters, which no safe text has. */
export function escapeCiCommands(ci: CiName | undefined, text: string): string {
  return ci === undefined || ci === 'gitlab' ? text : escapeCommands(text)
}
