import { remember } from '@gaugekit/gauge/internal/basics'

const CACHE_SIZE = 256

/** Returns the test for a list in the syntax of DEBUG: names with `*`, of which those after a `-` are left out. */
export function scopeTestOf(list: string): (scope: string) => boolean {
  const names = list.split(/[\s,]+/).filter(Boolean)
  const included = names.filter((name) => !name.startsWith('-')).map(patternOf)
  const excluded = names.filter((name) => name.startsWith('-')).map((name) => patternOf(name.slice(1)))
  const answers = new Map<string, boolean>()
  return (scope) => {
    const matches = (pattern: RegExp): boolean => pattern.test(scope)
    return (
      answers.get(scope) ??
      remember(answers, CACHE_SIZE, scope, included.some(matches) && !excluded.some(matches))
    )
  }
}

function patternOf(name: string): RegExp {
  return new RegExp(`^${name.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').replace(/\*+/g, '.*')}$`, 's')
}
