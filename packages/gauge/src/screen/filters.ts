import type { Content, Environment } from '../contract/types'
import { ciServiceOf } from '../text/ci-services'
import { fit } from '../text/fit'
import type { SlotOptions } from './slot-options'

/** Keeps a CI runner from obeying a label. */
export function escapeCiCommands(env: Environment, text: string): string {
  return ciServiceOf(env)?.defuse(text) ?? text
}

/** The content as its slot shows it: with no rows while it is muted, and with none that a runner would obey. */
export function filtered(content: Content, { env, muted }: SlotOptions): Content {
  const service = ciServiceOf(env)
  if (!service && !muted) return content
  return {
    rows(width, height, now) {
      const rows = muted?.() ? [] : content.rows(width, height, now)
      return service ? rows.map((row) => fit(service.defuse(row), width).text) : rows
    },
    report: (height, now) => (muted?.() ? [] : (content.report?.(height, now) ?? [])),
    stencilOf: (row) => content.stencilOf?.(row),
    summary: (now) => content.summary(now),
    overall: () => content.overall(),
  }
}
