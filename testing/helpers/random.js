/** A seeded source of choices (a 32-bit linear congruential generator, read from its high bits). */
function createRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) >>> 0
  const fraction = () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return state / 2 ** 32
  }
  const integer = (least, most) => least + Math.floor(fraction() * (most - least + 1))
  return {
    fraction,
    integer,
    chance: (probability) => fraction() < probability,
    pick: (choices) => choices[integer(0, choices.length - 1)],
    list: (least, most, make) => Array.from({ length: integer(least, most) }, (_, index) => make(index)),
  }
}

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed)

module.exports = { createRandom, seeds }
