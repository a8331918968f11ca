// The glyphs and colours of a row.
export {
  blocksOf,
  COLORS,
  createLook,
  DONE_MARKS,
  type Look,
  lineBar,
  type Paint,
  type Palette,
  smoothBar,
} from '../layout/smooth'
export { canDrawBlocks } from '../screen/streams/appearance'
