// The pre-commit tool's work with git. It takes no task: under `nest`, the reporter acts as whichever has called.
import reporter from 'gaugekit/reporter'

const git = (...args) => reporter.exec('git', args, { capture: true })

export async function stagedFiles() {
  const names = await git('diff', '--cached', '--name-only', '--diff-filter=d', '-z')
  return names.split('\0').flatMap((name) => (name ? `./${name}` : []))
}

/** Gives the id of a commit that holds every change. It changes no file. */
export const backUp = () => git('stash', 'create')

export async function hideUnstaged(backup) {
  reporter.debug('the backup is %s', backup)
  await git('stash', 'store', '--message', 'pre-commit backup', backup)
  await git('checkout-index', '--all', '--force')
}

export async function restore(backup) {
  await git('restore', '--source', backup, '--worktree', '--', '.')
  if ((await git('stash', 'list', '-1', '--format=%H')) === backup) await git('stash', 'drop')
}
