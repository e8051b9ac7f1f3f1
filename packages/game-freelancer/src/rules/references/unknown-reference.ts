import {
  consequences,
  doubtfulNamesIn,
  labelOf,
  loadedKinds,
  meantBy,
  removalByAnotherMod,
  scopeOf,
  suggestName,
  unknownNamesIn,
  usersOfNames,
} from '@modwright/freelancer-model/internal'
import {limits, quote, slipsBetween} from '@modwright/source/internal'
import {differingIn, inFile, object} from '../example-files.ts'
import {defineRule} from '../rule.ts'
import {isEncounter} from '../universe/encounter-not-declared.ts'
import {isZoneOfField} from '../universe/zone-not-in-system.ts'

/** One slip inside a long word. Names that differ in a digit or a short tag are mostly just siblings. */
function isSurelyATypo(typed: string, meant: string): boolean {
  const [left, right] = [typed, meant].map((name): string[] => name.toLowerCase().match(/[a-z]{5,}|[^]/g) ?? []) as [
    string[],
    string[],
  ]
  const differing = left.filter((part, index) => part !== right[index])
  return (
    left.length === right.length &&
    differing.length === 1 &&
    (differing[0]?.length ?? 0) > 1 &&
    slipsBetween(typed.toLowerCase(), meant.toLowerCase()) === 1
  )
}

export const unknownReference = defineRule({
  id: 'unknown-reference',
  severity: 'error',
  summary:
    'Each nickname that is used is defined, where it can be seen from. It is a warning where the game can do without.',
  effect: 'The game crashes, or what depends on it does not work.',
  evidence: [
    'The munition of a gun: common.dll 0x96879 and 0x52753.',
    'An item of a package or a loadout: common.dll 0xaa91a, server.dll 0x17f38 and Freelancer.exe 0x46909.',
    'The hull of a package, and the equipment of a good: common.dll 0x10ac1 and 0x10dce.',
    'The archetype of an object: Freelancer.exe 0x1531ef. Its next ring: Freelancer.exe 0x114764.',
    'The other end of a jump: server.dll 0xf988.',
    "A faction's ship and formation: content.dll 0x956e4 and 0x5ccd4.",
    "The loadout of a mission's solar: common.dll 0x9143. The ship of an NPC: Freelancer.exe 0x7e244.",
    'An effect: Freelancer.exe 0x13f4d7. A fuse or an explosion: common.dll 0x5da50 and 0x5e010.',
    'The asteroids of a field: common.dll 0x44a99.',
    'An NPC that a base lists: content.dll 0x12e10. Its start room: Freelancer.exe 0x3bb07.',
    'The loot of a random mission: content.dll 0xf7c2f and 0xf7bf2.',
    "A faction in a new character's file: common.dll 0xc22fe.",
  ],
  examples: differingIn(inFile.system, object('Li01_buoy', 'archetype = …'), 'smalstation1', 'smallstation1'),
  each: {
    files: usersOfNames,
    check(file, model, report) {
      const {world, certainty} = model
      for (const reference of unknownNamesIn(model, file)) {
        if (isZoneOfField(reference) || isEncounter(reference)) continue
        const scope =
          reference.site.sets.length === 1 ? scopeOf(world, reference.site.sets[0] ?? '', reference) : undefined
        const where = !scope
          ? ''
          : scope[0] === reference.file
            ? ' in this file'
            : ` in ${scope.map(({unit}) => unit.path).join(' and ')}`
        const removal = removalByAnotherMod(model, reference)
        if (removal) {
          const mod = removal.file.sourceAt(removal.place).mod
          report(
            reference,
            `${mod === undefined ? 'Your mod' : quote(mod)} takes away the ${labelOf(reference.site)} ${quote(reference.text)}, which this uses.`,
            {
              ...consequences[reference.site.ifMissing],
              severity: 'error',
              fix: 'Add it again in a patch of your own, or take out its use there.',
              related: [{...removal, text: 'This takes it away.'}],
            },
          )
          continue
        }
        report(reference, `No ${labelOf(reference.site)}${where} is named ${quote(reference.text)}.`, {
          ...consequences[reference.site.ifMissing],
          subject: reference.text,
          suggest: () => suggestName(world, reference),
          blame:
            scope && file.kinds.some((kind) => loadedKinds.includes(kind)) ? [...world.loadersOf(reference.file)] : [],
        })
      }
      for (const reference of certainty.seesWholeGame
        ? []
        : doubtfulNamesIn(model, file).slice(0, limits.suggestions)) {
        const meant = reference.file.owns(reference.place)
          ? meantBy(world, reference).find(({name}) => isSurelyATypo(reference.text, name))
          : undefined
        if (!meant) continue
        report(
          reference,
          `No ${labelOf(reference.site)} that can be seen without the base is named ${quote(reference.text)}.`,
          {
            severity: 'warning',
            effect: '',
            subject: reference.text,
            fix: `Did you mean ${quote(meant.name)} (${meant.file.describe(meant.place)})?`,
          },
        )
      }
    },
  },
})
