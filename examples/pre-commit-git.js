// The pre-commit tool's work with git. It takes no task: under `nest`, the reporter acts as whichever has called.
import reporter from 'gaugekit/reporter'

const git = (...args) => reporter.exec('git', args, { capture: true })
let backup

export async function stagedFiles() {
  const names = await git('diff', '--cached', '--name-only', '--diff-filter=d', '-z')
  return names.split('\0').flatMap((name) => (name ? `./${name}` : []))
}

export async function putUnstagedAside() {
  // Nothing is changed until the backup is known, so Ctrl-C may come at any moment.
  backup = await git('stash', 'create')
  if (!backup) return
  reporter.debug('the backup is %s', backup)
  await git('stash', 'store', '--message', 'pre-commit backup', backup)
  await git('checkout-index', '--all', '--force')
}

/** Gives false if nothing was put aside. */
export async function restoreUnstaged() {
  if (!backup) return false
  await git('restore', '--source', backup, '--worktree', '--', '.')
  if ((await git('stash', 'list', '-1', '--format=%H')) === backup) await git('stash', 'drop')
  return true
}
