import type {ScannedFile, World} from '@modwright/core/internal'
import {
  consequences,
  failingReferences,
  gamePath,
  startOf,
  usersOf,
  type Model,
  type Reference,
} from '@modwright/freelancer-model/internal'
import {nearest, quote} from '@modwright/source/internal'
import {differingIn, inFile} from '../example-files.ts'
import {defineRule} from '../rule.ts'

function missingIn({world, isThorough}: Model, file: ScannedFile): Reference<'file'>[] {
  return failingReferences(
    file,
    'file',
    isThorough,
    ({from}) =>
      (path) =>
        !world.view.get(gamePath(startOf(from, file.unit.path), path)),
  )
}

function suggestFile(world: World, from: string, written: string): string {
  const wanted = gamePath(from, written).toLowerCase()
  const name = wanted.slice(wanted.lastIndexOf('/'))
  const keys = [...world.view.units.keys()].filter((key) => key.startsWith(`${from.toLowerCase()}/`))
  // Of files that are equally near, one that nothing else loads is the likelier.
  const isSpare = (key: string): boolean => {
    const named = world.file(key)
    return !(named ? world.loadersOf(named) : []).some(({file, place}) =>
      file.facts.reaches.some((reach) => reach.place === place && reach.path.toLowerCase() === key),
    )
  }
  const near = nearest(wanted, keys)
  const meant = [
    ...near.filter(isSpare),
    ...near.filter((key) => !isSpare(key)),
    ...keys.filter((key) => key.endsWith(name)),
  ]
  const spelt = [...new Set(meant)].slice(0, 3).map((key) =>
    quote(
      world.view
        .get(key)
        ?.path.slice(from.length + 1)
        .replaceAll('/', '\\') ?? '',
    ),
  )
  if (spelt.length > 0) return `Did you mean ${spelt.join(', or ')}?`
  return `The path counts from ${from}/.${world.base === 'none' ? ' If the file is part of the game, set `base`.' : ''}`
}

export const missingFile = defineRule({
  id: 'missing-file',
  severity: 'error',
  summary: 'Each file that is named exists, in the mod or in its base.',
  effect: 'The game crashes, or what depends on it does not work.',
  evidence: [
    'A system: Freelancer.exe 0xd1744.',
    'An encounter: content.dll 0xd9151.',
    'A nebula: Freelancer.exe 0x108853 and 0x25640.',
  ],
  examples: differingIn(inFile.system, '[Background]\nnebulae = solar\\…', 'stras.cmp', 'stars.cmp'),
  each: {
    files: (model) =>
      model.certainty.seesWholeGame
        ? [...new Set([...usersOf(model, 'file'), ...model.world.filesOf('freelancer')])]
        : [],
    check(file, model, report) {
      const {world} = model
      for (const reference of model.isThorough || file.unit.own ? missingIn(model, file) : []) {
        report(reference, `There is no file ${quote(reference.text)}.`, {
          ...consequences[reference.site.ifMissing],
          subject: reference.text,
          suggest: () => suggestFile(world, startOf(reference.site.from, reference.file.unit.path), reference.text),
        })
      }
      if (!file.kinds.includes('freelancer')) return
      const {texts} = model
      for (const [index, {path, line}] of texts.slots?.entries() ?? []) {
        if (!line || world.view.get(path) || texts.written.has(index) || texts.incomplete) continue
        report(line, `There is no file ${quote(line.text)}.`, {
          effect: 'None of its texts can be shown.',
          suggest: () => suggestFile(world, 'EXE', line.text),
        })
      }
    },
  },
})
