import type { Content, Source } from '../../contract/types'
import { fit } from '../../text/fit'
import { toText } from '../../text/to-text'

const reported = new WeakSet<Content>()

/** Asks content for something. If a theme's function throws, only its row is lost, with one warning. */
export function askSafely<Answer>(content: Content, question: () => Answer): Answer | undefined {
  try {
    return question()
  } catch (error) {
    if (!reported.has(content)) process.emitWarning(`A progress bar could not be drawn: ${toText(error)}`)
    reported.add(content)
    return undefined
  }
}

export function moreRow(count: number, width: number): string {
  return fit(`... and ${count} more`, width).text
}

/** Stacks the sources' rows. Each source gets at least one row, and the sources that do not fit are counted. */
export function composeRows(sources: Source[], width: number, height: number, now: number): string[] {
  if (width === 0) return []
  const counted = sources.length > height && height > 1
  const shown = sources.slice(0, counted ? height - 1 : height)
  const rows: string[] = []
  for (const { content } of shown) askSafely(content, () => content.prepare?.(now))
  shown.forEach(({ content }, index) => {
    const room = counted ? 1 : height - rows.length - (shown.length - index - 1)
    rows.push(...(askSafely(content, () => content.rows(width, room, now)) ?? []))
  })
  return counted ? [...rows, moreRow(sources.length - shown.length, width)] : rows
}
