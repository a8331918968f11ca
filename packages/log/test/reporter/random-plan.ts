import { existsSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { createRandom, scratchFolder } from '@gaugekit/testing'

/**
 * A random program of nested tasks, maps, steps and defers, which notes every breach of the guarantee in docs/clean-up.md.
 * A part of it is `(task, scopes) => promise`, where `scopes` are the runs of the parts around it.
 */
export function randomPlan(seed) {
  const { pick, integer, chance, list } = createRandom(seed)
  const cwd = scratchFolder()
  const breaches = []
  const activities = []
  const lists = []
  const deferrals = []
  const lateDeferrals = []
  const lateCallbacks = []
  const state = { isOver: false }

  const activeIn = (scope, kinds) =>
    activities.filter(
      ({ kind, scopes, isActive }) => kinds.includes(kind) && scopes.includes(scope) && isActive(),
    )
  function expectNone(scope, kinds, when) {
    for (const { kind } of activeIn(scope, kinds)) breaches.push(`a ${kind} ran ${when}`)
  }
  async function during(kind, scopes, body) {
    let isActive = true
    if (state.isOver) breaches.push(`a ${kind} began after the run`)
    activities.push({ kind, scopes, isActive: () => isActive })
    try {
      await body()
    } finally {
      isActive = false
    }
  }
  const HOLDING = ['command', 'clean-up']
  const settling = (scope, promise) =>
    promise
      .then(() => scope.hasRolledBack && breaches.push('work that was rolled back resolved'))
      .finally(() => expectNone(scope, HOLDING, 'after its task had settled'))

  function heeding() {
    const [work, unwinding, fails] = [integer(0, 80), integer(0, 60), chance(0.25)]
    return ({ signal }, scopes) =>
      during('callback', scopes, async () => {
        await sleep(work, 0, { signal }).finally(() => signal.aborted && sleep(unwinding))
        if (fails) throw new Error('failed')
      })
  }

  /** Its worker outlives its shell, and has a file for as long as it runs. */
  function command() {
    const [work, code] = [pick([0, 0.05, 0.2]), Number(chance(0.2))]
    return (task, scopes) => {
      const file = `${cwd}/${activities.length}`
      activities.push({ kind: 'command', scopes, isActive: () => existsSync(file) })
      const worker = `trap 'sleep 0.1; rm -f ${file}; exit 1' TERM; : > ${file}; sleep ${work}; rm ${file}; exit ${code}`
      return task.exec(`(${worker}) && true`, { shell: true })
    }
  }

  /** The first attempt times out in a call that takes no signal. It then registers clean-up, and makes its change. */
  function deferringLate() {
    const [deafFor, changingFor, secondTakes] = [integer(40, 200), integer(0, 60), integer(0, 25)]
    const whens = list(1, 2, () => pick(['always', 'failure']))
    const retry = { times: Number(chance(0.6)), delay: pick([0, 80]) }
    const secondFails = chance(0.4)
    return (parent, scopes) => {
      const job = { hasRetried: false, isChanging: false, hasResolved: false, wasAborted: false }
      async function firstAttempt(task) {
        await sleep(deafFor)
        job.isChanging = true
        for (const when of whens) {
          const record = { when, runs: 0, job, cameAfterRetry: job.hasRetried }
          const undo = () => {
            record.runs++
            if (job.isChanging) breaches.push('a late clean-up ran beside its callback')
          }
          lateDeferrals.push(record)
          task.defer(undo, { when })
        }
        await sleep(changingFor)
        job.isChanging = false
      }
      async function secondAttempt() {
        job.hasRetried = true
        await sleep(secondTakes)
        if (secondFails) throw new Error('failed')
      }
      function attempt(task) {
        if (task.attempt > 1) return secondAttempt()
        lateCallbacks.push(during('callback', scopes, () => firstAttempt(task)))
        return lateCallbacks.at(-1)
      }
      return parent.task('Late', attempt, { timeout: 30, retry }).then(() => {
        job.hasResolved = true
        job.wasAborted = parent.signal.aborted
      })
    }
  }

  function checkLateDeferrals() {
    for (const { when, runs, job, cameAfterRetry } of lateDeferrals) {
      const isNeeded = when === 'always' || !job.hasResolved || (job.hasRetried && !cameAfterRetry)
      // A callback that returns after an abort resolves, though its task may count as stopped.
      const isAllowed = isNeeded || job.wasAborted
      if (runs < Number(isNeeded) || runs > Number(isAllowed))
        breaches.push(`a late '${when}' clean-up ran ${runs} times`)
    }
  }

  function limits() {
    return {
      timeout: chance(0.4) ? integer(20, 150) : undefined,
      retry: { times: Number(chance(0.3)), delay: 0 },
    }
  }

  /** The callback of a task, a step or a member, with its limits. */
  function limited(depth, isTimed) {
    const options = limits()
    const body = part(depth - 1, isTimed || options.timeout !== undefined)
    const defers = list(0, 2, () => ({ when: pick(['always', 'failure']), body: part(0, false) })).filter(
      () => chance(0.4),
    )
    const callbackFor = (scope, scopes) => (task) => {
      const inside = [...scopes, scope]
      expectNone(scope, HOLDING, 'beside the next attempt')
      scope.hasRolledBack = false
      const records = defers.map(({ when }) => ({ when, runs: 0 }))
      deferrals.push(...records)
      for (const [index, { when, body: cleanUp }] of defers.entries()) {
        const run = (each) => {
          if (records.slice(0, index + 1).some(({ runs }) => runs > 0))
            breaches.push('a defer ran out of turn')
          records[index].runs++
          scope.hasRolledBack ||= when === 'failure'
          expectNone(scope, [...HOLDING, 'callback'], 'beside a deferred clean-up')
          return during('clean-up', inside, () => cleanUp(each, inside))
        }
        task.defer(run, { when })
      }
      return body(task, inside)
    }
    return { options, callbackFor }
  }

  function together(depth, isTimed) {
    const children = list(1, 3, () => limited(depth, isTimed))
    return (task, scopes) =>
      Promise.all(
        children.map(({ options, callbackFor }) => {
          const scope = {}
          return settling(scope, task.task('Task', callbackFor(scope, scopes), options))
        }),
      )
  }

  function map(depth, isTimed) {
    const { options, callbackFor } = limited(depth, isTimed)
    const [concurrency, stopOnError] = [integer(1, 2), chance(0.5)]
    return (task, scopes) => {
      const [scope, ...members] = [{}, {}, {}, {}]
      const run = (member, each) => {
        const busy = members.filter((other) => activeIn(other, HOLDING).length > 0)
        if (busy.length >= concurrency) breaches.push('the concurrency was passed')
        return callbackFor(member, [...scopes, scope])(each)
      }
      return settling(scope, task.map(members, run, { ...options, concurrency, stopOnError }))
    }
  }

  function steps(depth, isTimed) {
    const ordinary = list(1, 2, () => limited(depth, isTimed))
    const cleanUps = list(1, 2, () => ({ when: pick(['always', 'failure']), body: part(depth - 2, false) }))
    return (task, scopes) => {
      const scope = { hasBegun: false, runs: cleanUps.map(() => 0), cleanUps }
      const inside = [...scopes, scope]
      const first = ordinary.map(({ options, callbackFor }) => ({
        ...options,
        run(_, each) {
          scope.hasBegun = true
          expectNone(scope, HOLDING, 'beside the next step')
          return callbackFor({}, inside)(each)
        },
      }))
      const last = cleanUps.map(({ when, body }, index) => ({
        when,
        run(_, each) {
          scope.runs[index]++
          scope.hasRolledBack ||= when === 'failure'
          expectNone(scope, [...HOLDING, 'callback'], 'beside a clean-up')
          return during('clean-up', inside, () => body(each, inside))
        },
      }))
      lists.push(scope)
      return settling(scope, task.steps([...first, ...last]))
    }
  }

  function part(depth, isTimed) {
    const ignoring = () => () => new Promise(() => {})
    const leaves = [heeding, heeding, command, command, deferringLate, isTimed ? ignoring : heeding]
    return pick(depth > 0 ? [together, map, steps, steps] : leaves)(depth, isTimed)
  }

  const root = steps(3, false)
  return {
    program: (task) => root(task, []),
    async breachesAfter(running) {
      await running
      state.isOver = true
      await Promise.all(lateCallbacks)
      await sleep(200)
      checkLateDeferrals()
      for (const { hasBegun, runs, cleanUps } of lists) {
        const isRight = (count, index) =>
          count <= 1 && (count === 1 || !hasBegun || cleanUps[index].when === 'failure')
        if (!runs.every(isRight)) breaches.push(`a list's clean-ups ran ${runs} times`)
      }
      if (deferrals.some(({ when, runs }) => when === 'always' && runs !== 1))
        breaches.push('a defer did not run')
      return breaches
    },
    countOf(wanted) {
      const records = { defer: deferrals, 'late defer': lateDeferrals }[wanted]
      return (records ?? activities.filter(({ kind }) => kind === wanted)).length
    },
  }
}
