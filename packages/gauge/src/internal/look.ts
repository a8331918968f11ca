// The glyphs, colours and columns of a row.
export { type Columns, FIGURE_COLUMNS, NO_COLUMNS, planColumns, widthOfColumns } from '../layout/columns'
export { blocksOf, COLORS, createLook, type Look, type Paint, type Palette } from '../layout/smooth'
export { canDrawBlocks } from '../screen/streams/appearance'
