import { outcomeOf } from '../../../src/tasks/contract/outcome'

const reason = new Error('enough')
const own = { error: new Error('own') }
const by = (cause, more) => ({ abort: { reason, by: cause, ...more }, observesAbort: true })

test.each([
  ['a return', undefined, {}, 'done'],
  [
    'a return after an abort that it could not hear',
    undefined,
    { ...by('program'), observesAbort: false },
    'done',
  ],
  ['a return after an abort that it could', undefined, by('program'), 'stopped'],
  ['the same with its count complete', undefined, { ...by('program'), isComplete: true }, 'done'],
  ['an error', own, {}, 'failed'],
  ['an AbortError', { error: AbortSignal.abort().reason }, {}, 'stopped'],
  ["the abort's reason", { error: reason }, by('failure'), 'stopped'],
  [
    'an error that the reason caused',
    { error: new Error('x', { cause: reason }) },
    by('interrupt'),
    'stopped',
  ],
  ["any error after the program's abort", own, by('program'), 'stopped'],
  ['its own error after Ctrl-C', own, by('interrupt'), 'failed'],
  ["its own error after a sibling's", own, by('failure'), 'failed'],
  [
    'any error in a map whose signal has aborted',
    own,
    { ...by('program', { isShared: true }), observesAbort: false },
    'stopped',
  ],
  ['the reason that stopped a map inside', own, { isStopReason: true }, 'stopped'],
])('%s', (_, failure, context, outcome) => {
  expect(outcomeOf(failure, context)).toBe(outcome)
})
