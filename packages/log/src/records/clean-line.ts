import { isVisible, STYLE_PATTERN } from '@gaugekit/gauge/internal/text'

const RETURN = /\r|\x1b\[[01]?G/
/** A style, or else any other escape sequence, also one that the line ends in the middle of. */
const SEQUENCE = new RegExp(
  `(${STYLE_PATTERN})|${String.raw`\x1b(?:\[[0-?]*[ -/]*[@-~]?|[\]PX^_][^\x07\x1b]*(?:\x07|\x1b\\)?|[ -/]*[0-~]?)|[\x07\x0b\x0c\x0e\x0f]`}`,
  'g',
)

/**
 * A line of a child's output as it finally stood on a terminal. Colours and links stay, and other escape sequences
 * go.
 */
export function cleanLine(line: string): string {
  if (!/[\x07-\x0f\x1b]/.test(line)) return line
  const states = line.split(RETURN)
  for (let index = states.length - 1; index >= 0; index--) {
    const state = withBackspaces((states[index] as string).replace(SEQUENCE, '$1'))
    if (index === 0 || isVisible(state)) return state
  }
  return ''
}

function withBackspaces(text: string): string {
  if (!text.includes('\b')) return text
  const kept: string[] = []
  for (const character of text) {
    if (character === '\b') kept.pop()
    else kept.push(character)
  }
  return kept.join('')
}
