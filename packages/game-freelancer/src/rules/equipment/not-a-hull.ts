import {quote} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const notAHull = defineRule({
  id: 'not-a-hull',
  severity: 'error',
  summary: "A package's `hull` is a good of the category `shiphull`.",
  effect: 'The game crashes.',
  evidence: ['common.dll 0x10ac1.'],
  examples: differingIn(
    inFile.goods,
    lines('[Good]', 'nickname = e_package', 'category = ship', 'hull = …', 'addon = engine01, internal, 1'),
    'a_package',
    'elite_hull',
  ),
  reads: {goods: {good: 'nickname category hull'}},
  check(model, report) {
    for (const hull of model.judged('goods', 'good').flatMap((good) => good.get('hull') ?? [])) {
      const category = model.find('goods', 'good', hull)?.get('category')
      if (category && ['ship', 'commodity', 'equipment'].includes(category.key))
        report(hull, `${quote(hull.text)} is of the category ${category.key}, and no hull.`)
    }
  },
})
