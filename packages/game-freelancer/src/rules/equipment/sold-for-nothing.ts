import {saleReads, salesIn, type SectionRecord, type Token} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const soldForNothing = defineRule({
  id: 'sold-for-nothing',
  severity: 'warning',
  summary: 'A good that is on sale has a price above 0.',
  effect: "The game is reported to crash at the dealer's.",
  evidence: ['Freelancer.exe 0x8381a.'],
  examples: differingIn(
    'src/DATA/EQUIPMENT/market.ini',
    lines('[BaseGood]', 'base = Intro1_Base', 'MarketGood = commodity_gold, 0, -1, 150, 500, 0, …'),
    '0',
    '0.5',
  ),
  reads: saleReads,
  check(model, report) {
    const isZero = (text: string): boolean => text !== '' && Number(text) === 0
    const isFree = (price: Token | undefined): price is Token => isZero(price?.text ?? '')
    const hasNoPrice = (good: SectionRecord): boolean => isFree(good.get('price'))
    const makesOneFree = model.judged('goods', 'good').some(hasNoPrice)
    const markets = makesOneFree ? model.sections('markets', 'basegood') : model.judged('markets', 'basegood')
    for (const {base, good, multiplier} of salesIn(model, markets, hasNoPrice, isZero)) {
      const zero = [model.find('goods', 'good', good)?.get('price'), multiplier].find(isFree)
      if (zero)
        report(zero, `${quote(good.text)} is on sale at ${quote(base.text)} for nothing.`, {
          fix: 'Give it a price of 1 at least.',
          blame: [good],
          onceFor: zero === multiplier ? undefined : good.key,
        })
    }
  },
})
