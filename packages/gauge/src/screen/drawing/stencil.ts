// A stencil is a frame with marks in place of the parts that move with time, for the spinner thread to fill in.
// The marks are control characters, which no row can hold.

export function spinnerMark(frames: readonly string[]): string {
  return `\x00${frames.join('\x02')}\x00`
}

/** A mark that the spinner thread replaces with the elapsed time, right-aligned in `cells`. */
export function timeMark(milliseconds: number, cells: number): string {
  return `\x01${Math.round(milliseconds)},${cells}\x01`
}

/** A stencil's row with its spinner at the first frame, for measuring. */
export function withoutMarks(row: string): string {
  return row.replace(/\x00([^\x00\x02]*)[^\x00]*\x00/g, '$1').replace(/\x01.*?\x01/g, '')
}
