/** Colour (SGR) and hyperlinks (OSC 8): the only sequences that pass. Bounded, so a scan stays short. */
export const STYLE_PATTERN = String.raw`\x1b\[([\d;:]{0,128})m|\x1b\]8;([^;\x00-\x1f\x7f-\x9f]{0,256};[^\x00-\x1f\x7f-\x9f]{0,4096})(?:\x07|\x1b\\)`

export const RESET = '\x1b[0m'
const END_LINK = '\x1b]8;;\x1b\\'
const STYLES = new RegExp(STYLE_PATTERN, 'g')

export function stripStyles(text: string): string {
  return text.replace(STYLES, '')
}

/** Ends whatever colour or link is still open, so that it cannot run into the text that follows. */
export function closeStyles(text: string): string {
  if (!text.includes('\x1b')) return text
  const awaited = new Set<number>()
  let linked = false
  // Not matchAll, which copies its pattern at each call.
  for (let match = STYLES.exec(text); match; match = STYLES.exec(text)) {
    const { 1: codes, 2: link } = match
    // Not every terminal takes an empty address for the end of a link if it has parameters.
    if (codes === undefined) linked = link !== ';'
    else applyCodes(codes.split(';'), awaited)
  }
  return text + (linked ? END_LINK : '') + (awaited.size > 0 ? RESET : '')
}

/** After the code 38, 48 or 58, the next number says how many numbers describe the colour. */
const COLOR_ARGUMENTS: Record<number, number> = { 2: 4, 5: 2 }

function applyCodes(codes: string[], awaited: Set<number>): void {
  for (let index = 0; index < codes.length; index++) {
    // A code with colons is not a number, and so waits for a full reset.
    const code = Number(codes[index])
    const closer = closerOf(code)
    if (code === 0) awaited.clear()
    else if (closer === code) awaited.delete(code)
    else awaited.add(closer)
    if (code !== 38 && code !== 48 && code !== 58) continue
    const count = COLOR_ARGUMENTS[Number(codes[index + 1])]
    if (count === undefined) {
      // Terminals disagree on what the rest of such a sequence means.
      awaited.add(0)
      return
    }
    index += count
  }
}

/** The code that switches this one off, or 0 where only a full reset does. */
function closerOf(code: number): number {
  if (code === 1) return 22
  if (code === 6) return 25
  if (code === 21) return 24
  if (code <= 9) return code + 20
  if (code >= 22 && code <= 29) return code
  if ((code >= 30 && code <= 39) || (code >= 90 && code <= 97)) return 39
  if ((code >= 40 && code <= 49) || (code >= 100 && code <= 107)) return 49
  if (code === 53 || code === 55) return 55
  return code === 58 || code === 59 ? 59 : 0
}

/** Whether a line has more than white space and styles. */
export function isVisible(line: string): boolean {
  return stripStyles(line).trim() !== ''
}
