// Showing content as live rows, or as plain lines where rows cannot be redrawn.
export { type Content, PLAIN_WIDTH, type Summary } from '../contract/types'
export { leaveQuestion } from '../screen/abandoned-question'
export { moreRow } from '../screen/drawing/compose'
export { spinnerMark, timeMark } from '../screen/drawing/stencil'
export { Slot } from '../screen/slot'
export { type SlotOptions, slotOptionsFor, treeIntervalOn } from '../screen/slot-options'
