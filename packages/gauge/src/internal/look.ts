// The glyphs, colours and columns of a row.
export { type Columns, FIGURE_COLUMNS, planColumns, widthOfColumns } from '../layout/columns'
export { createLook, type Look } from '../layout/smooth'
export { canDrawBlocks } from '../screen/streams/appearance'
