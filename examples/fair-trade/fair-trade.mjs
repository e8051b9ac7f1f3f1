// Finds a good that one base buys for more than another sells it for in the same system.

const same = (left, right) => left.toLowerCase() === right.toLowerCase()
const sectionsOf = (tree, name) => tree.children.filter((section) => same(section.name, name))
const entriesOf = (section, key) => section.children.filter((entry) => same(entry.key, key))
const wordOf = (section, key) => entriesOf(section, key)[0]?.values[0]?.toLowerCase()

function offersIn(section, file) {
  return entriesOf(section, 'MarketGood').map((entry) => {
    const [good = '', , , least, most, , multiplier = 1] = entry.values
    return {
      base: wordOf(section, 'base'),
      good: good.toLowerCase(),
      sells: least > 0 && most > 0,
      multiplier: Number(multiplier),
      at: file.at(entry),
    }
  })
}

/** `margin` is the profit that is allowed: 0.1 is a tenth. */
export default function fairTrade({margin = 0}) {
  const rule = {
    id: 'easy-profit',
    severity: 'warning',
    summary: 'No base pays more for a good than it costs elsewhere in the same system.',
    effect: 'Players get rich without leaving the system.',
    files: /\.ini$/i,

    // Runs on each file by itself, and what it gives is cached.
    collect(tree, file) {
      if (file.kinds.includes('universe')) {
        return {homes: sectionsOf(tree, 'Base').map((base) => [wordOf(base, 'nickname'), wordOf(base, 'system')])}
      }
      if (file.kinds.includes('markets')) {
        return {offers: sectionsOf(tree, 'BaseGood').flatMap((section) => offersIn(section, file))}
      }
    },

    // Runs once, on all that was collected.
    check(collected, report) {
      const systemOf = new Map(collected.flatMap(({homes = []}) => homes))
      const offers = collected.flatMap(({offers = []}) => offers).filter(({base}) => systemOf.has(base))
      const marketOf = ({base, good}) => `${systemOf.get(base)} ${good}`
      const cheapest = new Map()
      for (const offer of offers.filter(({sells}) => sells)) {
        const rival = cheapest.get(marketOf(offer))
        if (!rival || offer.multiplier < rival.multiplier) cheapest.set(marketOf(offer), offer)
      }
      for (const buyer of offers) {
        const seller = cheapest.get(marketOf(buyer))
        if (!seller || buyer.multiplier <= seller.multiplier * (1 + margin)) continue
        const times = (buyer.multiplier / seller.multiplier).toFixed(2)
        report(buyer.at, `\`${buyer.base}\` pays ${times} times what \`${seller.base}\` asks for \`${buyer.good}\`.`, {
          fix: 'Bring the two multipliers closer.',
          blame: [seller.at],
        })
      }
    },
  }
  return {rules: [rule]}
}
