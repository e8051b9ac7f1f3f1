import {quote} from '@modwright/source/internal'
import {differingIn, inFile, npc} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const allowed = /^%(%|d0|F[0-3](v\d)?)$/

export const bribePlaceholder = defineRule({
  id: 'bribe-placeholder',
  severity: 'error',
  summary: "A bribe's text has only the placeholders that the game fills for it: `%d0`, and `%F0` to `%F3`.",
  effect: 'The game has nothing to put there.',
  examples: {
    ...differingIn(inFile.texts, '65540: !name For … credits, %F0 will forget you.', '%s0', '%d0'),
    beside: {[inFile.mbases]: npc('bribe = li_p_grp, 1000, 65540')},
  },
  reads: {resources: {}, mbases: {gf_npc: 'bribe'}},
  check(model, report) {
    const seen = new Set<string>()
    for (const token of model.judged('mbases', 'gf_npc', 'resources').flatMap((npc) => npc.all('bribe', 2))) {
      const id = model.texts.idOf(token.text)
      if (id === undefined || seen.has(`${id} ${token.file.owns(token.place)}`)) continue
      seen.add(`${id} ${token.file.owns(token.place)}`)
      const wrong = model
        .templateOf(id)
        ?.match(/%%|%[A-Za-z!]\d+(v\d+)?/g)
        ?.find((each) => !allowed.test(each))
      if (wrong === undefined) continue
      const own = model.ownNames.get(id)
      if (own) seen.add(`${id} true`).add(`${id} false`)
      const dll = model.texts.dllOf(id)
      report(own ?? token, `The text of this bribe has ${quote(wrong)} in it.`, {
        fix: 'Use %d0 for the price, %F0 for the faction, and %F1 to %F3 for its enemies.',
        blame: [dll && {file: dll, place: 0}],
      })
    }
  },
})
