// Estimating a rate, and wording the numbers of some work.
export { Carry, hasPassed, NEARLY_ONE, roundToTotal, toAmount } from '../numbers/amount'
export { type Estimate, Estimator, type Sample } from '../numbers/estimator'
export {
  type ByteStyle,
  exactCount,
  FIGURES,
  grouped,
  isSingle,
  meanCompleted,
  type Reading,
  safeUnit,
} from '../numbers/figures'
