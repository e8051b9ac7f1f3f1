import type {ScannedFile} from '@modwright/core/internal'
import {
  alsoReads,
  consequences,
  objectsOfBases,
  placeReads,
  suggestName,
  textMark,
  words,
  type Model,
  type SetName,
} from '@modwright/freelancer-model/internal'
import {once, quote} from '@modwright/source/internal'
import {differingIn, inFile} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const revealable: SetName[] = ['object', 'zone', 'system', 'faction', 'missionSolar']

/** The ids of the texts that the game shows to tell of things. It gets to a line when it shows that line's text. */
function offeredTexts(model: Model): Set<number | undefined> {
  const users = words('mbases mission meeting news universe groups').flatMap((kind) => model.files(kind))
  const names = users.flatMap((file) => Object.values(file.references('text', true)).flatMap((uses) => uses.names))
  const cards = [...objectsOfBases(model).values()].flat().flatMap((object) => object.get('ids_info')?.text ?? [])
  return new Set([...names, ...cards].map((name) => model.texts.idOf(name)))
}

export const knowledgeTarget = defineRule({
  id: 'knowledge-target',
  severity: 'warning',
  summary:
    'A line of `knowledgemap.ini` names an object, a zone, a system or a faction, not a base, and its flags go up to 255.',
  effect: 'It reveals nothing.',
  examples: differingIn(inFile.knowledge, 'Map = 65537, …, 1', 'Li01_01_Base', 'Li01_01'),
  reads: alsoReads(placeReads, {knowledgemap: {knowledgemaptable: 'map'}, system: {object: 'ids_info'}}),
  check(model, report) {
    const {world, certainty} = model
    const offered = once(() => offeredTexts(model))
    for (const line of model.judged('knowledgemap', undefined).flatMap((table) => table.lines('map'))) {
      if (!model.concerns(line)) continue
      const [target, flags] = [line.token(1), line.token(2)]
      if (flags && (Number(flags.text) > 255 || Number(flags.text) < 0))
        report(flags, `Visit flags go from 0 to 255, and this is ${flags.text}.`)
      if (!target?.text || revealable.some((set) => world.has(set, target.key))) continue
      if (revealable.some((set) => certainty.mayDefine(set, target.key))) continue
      const id = model.texts.idOf(line.value(0))
      const isIdle =
        id !== undefined && !line.value(0).startsWith(textMark) && certainty.hasAll('mbases') && !offered().has(id)
      const idle = isIdle ? consequences.unreached : undefined
      const station = objectsOfBases(model).get(target.key)?.[0]?.get('nickname')
      if (world.has('base', target.key)) {
        report(target, `${quote(target.text)} is a base, and the map shows objects.`, {
          ...idle,
          fix: station && `Did you mean ${quote(station.text)}?`,
        })
        continue
      }
      const reference = {
        ...target,
        file: target.file as ScannedFile,
        site: {to: 'name' as const, sets: revealable, ifMissing: 'harmless' as const},
      }
      report(target, `No object, zone, system or faction is named ${quote(target.text)}.`, {
        ...idle,
        suggest: () => suggestName(world, reference),
      })
    }
  },
})
