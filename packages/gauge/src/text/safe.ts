import { closeStyles, STYLE_PATTERN } from './styles'

/** C0, DEL, C1, and the bidi overrides and isolates. */
const CONTROL = /[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/
const STYLE_OR_CONTROL = new RegExp(`${STYLE_PATTERN}|${CONTROL.source}`, 'g')

export function hasControls(text: string): boolean {
  return CONTROL.test(text)
}

/** A control character as a label shows it. */
export function showControl(control: string): string {
  if (control === '\n' || control === '\t') return ' '
  const code = control.charCodeAt(0).toString(16)
  return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`
}

function defuse(text: string, kept: string): string {
  if (!hasControls(text)) return text
  return closeStyles(
    text.replace(STYLE_OR_CONTROL, (match) =>
      match.length > 1 || match === kept ? match : showControl(match),
    ),
  )
}

/** A label or a prefix, on one line. */
export function safeLabel(text: string): string {
  return hasControls(text) ? defuse(text.replaceAll('\r\n', '\n'), '') : text
}

/** A message as lines, which keep their tabs. */
export function safeLines(text: string): string[] {
  if (!hasControls(text)) return [text]
  return text.split('\n').map((line) => defuse(line.endsWith('\r') ? line.slice(0, -1) : line, '\t'))
}
