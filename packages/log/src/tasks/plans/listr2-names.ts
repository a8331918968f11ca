import type { Counterparts } from '../../options/typos'

const OF_ANY_LIST: Counterparts = {
  exitOnError: '`stopOnError`',
  ctx: 'your own variables',
}

export const LISTR2_MAP: Counterparts = { ...OF_ANY_LIST, concurrent: '`concurrency`' }
export const LISTR2_STEPS: Counterparts = { ...OF_ANY_LIST, concurrent: '`map`, to run side by side' }

export const LISTR2_STEP: Counterparts = {
  skip: '`return task.skip(reason)` in `run`, or `when: () => …` with the opposite answer',
  enabled: '`when: () => …`',
  rollback: "a later step with `when: 'failure'`, or `task.defer` with the same",
  exitOnError: '`stopOnError` in the options of `steps`',
}

/** `title` gets advice only on a step with no `name`. Beside a name, it is the user's own key. */
export const LISTR2_UNNAMED_STEP: Counterparts = { ...LISTR2_STEP, title: '`name`' }
