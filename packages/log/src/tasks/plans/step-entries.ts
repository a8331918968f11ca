import { invalid } from '@gaugekit/gauge/internal/basics'

/** The steps of a list, without its falsy entries. */
export function stepsIn<Step extends { run: unknown }>(entries: unknown): Step[] {
  if (!Array.isArray(entries)) throw invalid('steps', entries, 'an array')
  const steps: Step[] = entries.filter(Boolean)
  const odd = steps.find(({ run }) => typeof run !== 'function')
  if (odd) throw invalid('step', odd, 'an object with a run function')
  return steps
}
