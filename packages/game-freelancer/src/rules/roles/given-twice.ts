import type {ScannedFile} from '@modwright/core/internal'
import {
  alsoReads,
  membersOf,
  readsOf,
  sectionsIn,
  textMark,
  touchedIn,
  type Model,
  type Report,
  type SectionRecord,
  type Token,
} from '@modwright/freelancer-model/internal'
import {quote, remember} from '@modwright/source/internal'
import {differingIn} from '../example-files.ts'
import {defineRule} from '../rule.ts'

/** The sections that stand for one thing each, and the key that says which. Those with a nickname of a set have a rule of their own. */
const subjects: [kind: string, section: string, key: string][] = [
  ['mbases', 'mbase', 'nickname'],
  ['faction_prop', 'factionprops', 'affiliation'],
  ['empathy', 'repchangeeffects', 'group'],
  ['commodities_per_faction', 'factiongood', 'faction'],
  ['lootprops', 'mlootprops', 'nickname'],
  ['system', 'encounterparameters', 'nickname'],
]

const inBase: [section: string, key: string][] = [
  ['basefaction', 'faction'],
  ['gf_npc', 'nickname'],
  ['mroom', 'nickname'],
]

function checkAmong(sections: readonly SectionRecord[], key: string, model: Model, report: Report): void {
  const seen = new Map<string, Token>()
  for (const subject of sections.flatMap((section) => section.get(key) ?? [])) {
    const first = remember(seen, subject.key, () => subject)
    const [own, other] = model.concerns(subject) ? [subject, first] : [first, subject]
    if (first !== subject)
      report(own, `Another section of this name is for ${quote(subject.text)} too.`, {
        effect: 'Only one of them may count.',
        fix: 'Join them. In a patch, `edit` the one that is there.',
        related: [{...other, text: 'This is the other.'}],
      })
  }
}

function checkNews(file: ScannedFile, model: Model, report: Report): void {
  const isOld = touchedIn(file, 'newsitem').some(
    (item) => model.concerns(item.get('text'), ...item.all('base')) && !item.get('text')?.text.startsWith(textMark),
  )
  const seen = new Map<string, Token>()
  for (const item of (isOld ? sectionsIn : touchedIn)(file, 'newsitem')) {
    const story = `${item.get('text')?.key} ${item.lines('rank')[0]?.values.join().toLowerCase()}`
    const pairs = [...new Map(item.all('base').map((base) => [base.key, base])).values()].map(
      (base) => [base, remember(seen, `${story} ${base.key}`, () => base)] as const,
    )
    const [base, first] = pairs.find(([one, other]) => one !== other) ?? []
    if (base && first && item.get('text'))
      report(base, `${quote(base.text)} has this story already, for the same stretch of the game.`, {
        severity: 'note',
        effect: 'The news shows it twice.',
        blame: [first],
      })
  }
}

export const givenTwice = defineRule({
  id: 'given-twice',
  severity: 'warning',
  summary:
    'A table has one row for each thing, and a file one section for it, wherever the retail game never has two. Two rows that are the same are a note.',
  effect: 'Only one of them counts.',
  examples: differingIn(
    'src/DATA/EQUIPMENT/market.ini',
    'MarketGood = …, 0, -1, 1, 1, 0, 2',
    'commodity_gold',
    'commodity_unsold',
  ),
  reads: alsoReads(readsOf(...subjects), {mbases: Object.fromEntries(inBase), news: {newsitem: 'text rank base'}}),
  each: {
    files: (model) => [...new Set([...subjects.map(([kind]) => kind), 'news'].flatMap((kind) => model.subjects(kind)))],
    check(file, model, report) {
      if (file.kinds.includes('news')) return checkNews(file, model, report)
      for (const [, name, key] of subjects.filter(([kind]) => file.kinds.includes(kind))) {
        const own = touchedIn(file, name)
          .flatMap((section) => section.get(key) ?? [])
          .filter((subject) => model.concerns(subject))
        // No section of the base is for something that the mod adds.
        const isOld = ({key: subject}: Token): boolean =>
          name === 'encounterparameters' ||
          ['base', 'faction', 'equipment'].some((set) => model.world.before?.has(set, subject))
        checkAmong((own.some(isOld) || model.isThorough ? sectionsIn : touchedIn)(file, name), key, model, report)
      }
      if (!file.kinds.includes('mbases')) return
      for (const group of model.judgedGroups('mbases', 'mbase basefaction gf_npc mroom'))
        for (const [name, key] of inBase) checkAmong(membersOf(group, name), key, model, report)
    },
  },
})
