import {patchOf, query, type World} from '@modwright/core/internal'
import {allKinds, dataIn, keyOf, kindsBelow, startupFile} from '@modwright/freelancer-model/internal'
import {didYouMean, placeAt} from '@modwright/source/internal'
import {inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const filesOfNoKind = query((world: World) =>
  [...world.files.values()].filter(({unit, kinds}) => unit.own && kinds.length === 0),
)

function whereToList(kind: string): string {
  for (const [parent, sections] of Object.entries(allKinds)) {
    for (const [section, keys] of Object.entries(sections)) {
      const key = Object.keys(keys).find((name) =>
        keyOf(keys[name] ?? []).values.some(({reaches}) => reaches?.kind === kind),
      )
      if (key)
        return `Name it with \`${key}\` under [${section}] in ${parent === 'freelancer' ? startupFile : `a ${parent} file`}.`
    }
  }
  return 'The game reads this kind from one fixed path only. Patch that file.'
}

export const unloadedFile = defineRule({
  id: 'unloaded-file',
  severity: 'warning',
  summary: 'Something loads each new INI file and scene, and each model or library that a patch starts.',
  effect: 'The game never reads it.',
  examples: {
    file: 'src/DATA/EQUIPMENT/more_goods.ini',
    rightFile: inFile.goods,
    wrong: lines('[Good]', 'nickname = commodity_spice', 'equipment = commodity_gold', 'category = commodity'),
    right: lines('[Good]', 'nickname = commodity_spice', 'equipment = commodity_gold', 'category = commodity'),
  },
  check({world, certainty}, report) {
    // Any file that could not be read may be the one that names it.
    if (
      !certainty.seesWholeGame ||
      certainty.unreadable.some(({kinds}) => kinds.some((kind) => kindsBelow(kind).size > 0))
    )
      return
    const misnamed = new Set(world.missing.flatMap(({kind, isOwn}) => (isOwn ? [kind, ...kindsBelow(kind)] : [])))
    for (const file of filesOfNoKind(world)) {
      const {path} = file.unit
      if (file.format.name === 'utf' && !file.unit.source && dataIn(file, 'model') && !misnamed.has('model'))
        report(
          {file, place: placeAt(0, 0, 1)},
          `The game has no ${path}, so this starts a new file, and nothing loads that.`,
          {
            subject: 'unloaded',
            suggest: () =>
              didYouMean(
                path,
                [...world.view.units.values()].flatMap((unit) => (unit.own ? [] : unit.path)),
              ) ?? 'Name it with `DA_archetype` or `material_library`.',
            length: 0,
          },
        )
      if (
        patchOf(file.unit) ||
        world.loadersOf(file).length > 0 ||
        world.before?.view.get(path) ||
        /^EXE\//i.test(path)
      )
        continue
      // The game's code names many of its own scenes, so only one that is new beside a base can be told to be unused.
      const kind = file.format.name === 'thn' && world.base === 'found' ? 'scene' : dataIn(file, 'looksLike')
      if (kind === undefined || misnamed.has(kind) || file.facts.unreadable) continue
      const suggest = (): string => (kind === 'scene' ? 'Name it in a room or a mission.' : whereToList(kind))
      report({file, place: 0}, `Nothing loads this file, which looks like one of the kind \`${kind}\`.`, {
        subject: 'unloaded',
        suggest,
        length: 0,
      })
    }
  },
})
