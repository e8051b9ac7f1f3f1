import {drawnReads, drawnThings, type Library} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {defineRule} from '../rule.ts'

type Materials = Library['materials']

/** Of each library, the materials whose name has another look in any of them. Few have, and archetypes share libraries. */
function contestedIn(libraries: Library[]): Map<Materials, Materials> {
  const distinct = [...new Set(libraries.map(({materials}) => materials))]
  const looks = new Map<number, string | false>()
  for (const materials of distinct)
    materials.forEach(({look}, crc) => looks.set(crc, (looks.get(crc) ?? look) === look && look))
  return new Map(distinct.map((all) => [all, new Map([...all].filter((pair) => looks.get(pair[0]) === false))]))
}

export const materialClash = defineRule({
  id: 'material-clash',
  severity: 'note',
  summary: "Two libraries of one archetype do not give one material's name to different looks.",
  effect: 'Whichever is loaded first decides how every model with that material looks.',
  evidence: ['Issues 157 and 244 of Freelancer: HD Edition.'],
  reads: drawnReads,
  check(model, report) {
    const things = drawnThings(model)
    const contested = contestedIn(things.flatMap(({libraries}) => libraries))
    for (const {libraries, blame} of things) {
      const first = new Map<number, (typeof libraries)[number]>()
      for (const library of libraries) {
        let hasClashed = false
        for (const [crc, {name, look}] of contested.get(library.materials) ?? []) {
          const rival = first.get(crc)
          if (!rival) first.set(crc, library)
          if (hasClashed || !rival || rival.materials.get(crc)?.look === look) continue
          hasClashed = true
          report(library.path, `${rival.file.unit.path} has another material named ${quote(name)}.`, {
            fix: 'Rename one.',
            blame: blame(),
          })
        }
      }
    }
  },
})
