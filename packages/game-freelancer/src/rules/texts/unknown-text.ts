import {query, type World} from '@modwright/core/internal'
import {
  consequences,
  failingReferences,
  listedSlots,
  startOfFile,
  startupFile,
  textMark,
  usersOf,
  type Reference,
} from '@modwright/freelancer-model/internal'
import {idsPerDll} from '@modwright/plugin-dll/internal'
import {differingIn, inFile, npc} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const described = {name: 'name', infocard: 'infocard', either: 'text'}

/** Whether an id of the base may have lost its text: a DLL is replaced, or is no longer in its slot. */
const changesDlls = query((world: World): boolean => {
  const now = listedSlots(world)
  const before = world.before && listedSlots(world.before)
  return (
    !!before?.some(
      ({path}, slot) => now?.[slot]?.path.toLowerCase() !== path.toLowerCase() || world.view.get(path)?.own,
    ) ||
    (!!world.before && !before)
  )
})

export const unknownText = defineRule({
  id: 'unknown-text',
  severity: 'error',
  summary:
    'Each id is that of a text in the right table: a rumour takes an infocard, and a bribe a name. It is a warning where the text is rarely missed.',
  effect: 'The game shows no text.',
  examples: differingIn(inFile.mbases, npc('bribe = li_p_grp, 1000, …'), '65600', '65540'),
  each: {
    files: (model) => usersOf(model, 'text', changesDlls(model.world)),
    check(file, {world, texts, isThorough}, report) {
      const lacks =
        ({table}: Reference<'text'>['site']) =>
        (value: string): boolean => {
          const id = texts.idOf(value)
          // 0 is no text, and 1 is the usual placeholder.
          if (id === undefined || id === 0 || id === 1) return false
          return table === 'either'
            ? texts.has('name', id) === false && texts.has('infocard', id) === false
            : texts.has(table, id) === false
        }
      for (const reference of failingReferences(file, 'text', isThorough || changesDlls(world), lacks)) {
        const {table, ifMissing} = reference.site
        const id = texts.idOf(reference.text) ?? 0
        const other = table === 'name' ? 'infocard' : 'name'
        const isOwn = reference.text.startsWith(textMark)
        const slot = texts.slots?.[Math.floor(id / idsPerDll)]
        const dll = texts.dllOf(id)
        const isOfOtherTable = texts.has(other, id)
        const where = slot ? `It would be in ${slot.path}.` : 'freelancer.ini lists no DLL for ids that high.'
        const problem = isOfOtherTable
          ? `${isOwn ? 'This text' : id} is ${other === 'name' ? 'a name' : 'an infocard'}, and the game looks for ${table === 'name' ? 'a name' : 'an infocard'} here.`
          : `There is no ${described[table]} ${id}.`
        const startup = world.file(startupFile)
        report(reference, problem, {
          severity: consequences[ifMissing].severity,
          subject: reference.text.replace(textMark, ''),
          effect: ifMissing === 'unreached' ? consequences.unreached.effect : undefined,
          fix: isOwn
            ? `Write it with ${table === 'name' ? '!name' : '!card'}.`
            : isOfOtherTable
              ? 'Names and infocards are separate tables.'
              : where,
          blame: [dll && {file: dll, place: 0}, slot?.line, startup && startOfFile(startup)],
        })
      }
    },
  },
})
