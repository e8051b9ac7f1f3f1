import {query} from '@modwright/core/internal'
import {
  alsoReads,
  distinctSpawnsIn,
  spawnReads,
  systemsWithSpawns,
  type SectionRecord,
} from '@modwright/freelancer-model/internal'
import {didYouMean, quote} from '@modwright/source/internal'
import {differingIn, inFile, lines, zone} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const tagsOf = query((props: SectionRecord) => props.all('formation').map(({key}) => key))

export const encounterWithoutFormation = defineRule({
  id: 'encounter-without-formation',
  severity: 'warning',
  summary: "An encounter's faction has a `formation` for the encounter's `formation_by_class`.",
  effect: 'The game is reported to crash when the encounter comes up.',
  evidence: ['content.dll 0x47bc4 and 0x490a5.'],
  examples: {
    ...differingIn(
      'src/DATA/MISSIONS/scout.ini',
      lines('[EncounterFormation]', 'ship_by_class = 1, 1, sc_fighters', 'formation_by_class = …'),
      'gunboats',
      'fighters',
    ),
    beside: {
      [inFile.system]: zone('encounter = area_scout, 1, 1', 'faction = li_p_grp, 1'),
      'src/DATA/MISSIONS/faction_prop.ini.patch.yaml': lines(
        '- edit: {FactionProps: {affiliation: li_p_grp}}',
        '  set: {formation: [fighters, fighter_li_p]}',
      ),
      'src/DATA/MISSIONS/formations.ini': lines('[Formation]', 'nickname = fighter_li_p', 'pos = 0, 0, 0'),
    },
  },
  reads: alsoReads(spawnReads, {
    encounter: {encounterformation: 'formation_by_class'},
    faction_prop: {factionprops: 'affiliation formation'},
  }),
  each: {
    reportsElsewhere: true,
    files: systemsWithSpawns,
    check(system, model, report) {
      for (const {faction, encounter, formations} of distinctSpawnsIn(model, system)) {
        const props = model.find('faction_prop', 'factionprops', faction, 'affiliation')
        const tags = props && tagsOf(props)
        const lacking = formations
          .map((each) => each.get('formation_by_class'))
          .find((tag) => tag && !tags?.includes(tag.key))
        if (!props || !lacking) continue
        const meant = didYouMean(lacking.text, tags ?? [])
        const hasIt = (each: SectionRecord): boolean => each.all('formation').some(({key}) => key === lacking.key)
        // A word that no faction knows is the encounter's slip, however many factions fly it.
        if (meant && !model.sections('faction_prop', 'factionprops').some(hasIt))
          report(lacking, `No faction has a formation for ${quote(lacking.text)}.`, {
            fix: meant,
            blame: [faction, encounter, props],
            onceFor: `${lacking.file.unit.key} ${lacking.place}`,
          })
        else
          report(
            faction,
            `${quote(faction.text)} has no formation for ${quote(lacking.text)}, which ${quote(encounter.text)} asks for.`,
            {
              fix: `Give the faction a \`formation = ${lacking.text}, …\` in faction_prop.ini.`,
              blame: [encounter, lacking, props],
              onceFor: `${faction.key} ${lacking.key} ${system.owns(faction.place)}`,
            },
          )
      }
    },
  },
})
