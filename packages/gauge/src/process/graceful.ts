import type { Interruptible } from '../contract/registry'
import { CHANNEL_VARIABLE } from '../contract/report'
import { ownJob } from './jobs'
import { holdShutdown } from './shutdown'

/** Lets the work clean up before the process ends. Call the result when the work has settled. */
export function endGracefully(work: Interruptible): () => void {
  return holdShutdown(work, mayComeTwice)
}

/** A terminal, and `exec`, signal a whole job. A parent in that job, such as `npm run`, passes the signal on too. */
function mayComeTwice(): boolean {
  const job = ownJob()
  if (!job || job.group === process.pid) return false
  return job.group === job.foreground || Boolean(process.env[CHANNEL_VARIABLE])
}
