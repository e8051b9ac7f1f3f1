import {query, type GameFile} from '@modwright/core/internal'
import {addSection, addStep, appending, selector, type NewLine} from '../model/additions.ts'
import type {Model} from '../model/model.ts'
import {mentionOf, mentionsOf, ownMentionsOf, readsOf, type Naming} from '../model/naming.ts'
import type {SectionRecord} from '../model/record.ts'
import {sectionsIn} from '../model/sections.ts'
import {namedIn, nameOf, rolesOfSection, type Role} from './role.ts'

const properties: Naming = ['faction_prop', 'factionprops', 'affiliation', 0]
const opinions: Naming = ['groups', 'group', 'rep', 1]

const events = [
  'object_destruction, -0.03',
  'random_mission_success, 0.1',
  'random_mission_failure, -0.045',
  'random_mission_abortion, -0.0675',
]

/** One that is `like` another has what that one has. */
const standsAlone = (group: SectionRecord): boolean => !group.has('like')

function hauls(group: SectionRecord, model: Model): boolean {
  const ships = mentionOf(model, properties, group.get('nickname'))?.all('npc_ship') ?? []
  const classes = ships.flatMap((ship) => model.find('npcships', 'npcshiparch', ship)?.lines('npc_class') ?? [])
  return classes.some(({values}) => values.some((value) => /^class_(transport|freighter)$/i.test(value)))
}

/** The lower-case names of the [NPC]s of a mission whose ships speak. */
const speakersIn = query((mission: GameFile) => {
  const lines = [
    ...sectionsIn(mission, 'dialog').flatMap((each) => each.all('line')),
    ...sectionsIn(mission, 'trigger').flatMap((each) => each.all('act_sendcomm')),
  ]
  const speaking = new Set(lines.map(({key}) => key))
  return new Set(
    sectionsIn(mission, 'msnship').flatMap((ship) =>
      speaking.has(ship.get('nickname')?.key ?? '') ? (ship.get('npc')?.key ?? []) : [],
    ),
  )
})

const inMission = (section: string): ReturnType<typeof rolesOfSection> => rolesOfSection('mission', section)

export const factions: Role[] = [
  rolesOfSection('groups', 'group')('faction', {
    reads: {groups: {group: 'like'}},
    needs: {ids_name: 'It has no name.'},
    parts: {
      empathy: namedIn(['empathy', 'repchangeeffects', 'group', 0], {
        what: '[RepChangeEffects] in empathy.ini',
        effect: 'Nothing that a player does changes what it thinks of them.',
        when: standsAlone,
        fix: (group, model) =>
          addSection(model.filesOf('empathy')[0], 'RepChangeEffects', [
            ['group', nameOf(group)],
            ...events.map((each): NewLine => ['event', each]),
          ]),
      }),
      cargo: namedIn(['commodities_per_faction', 'factiongood', 'faction', 0], {
        what: '[FactionGood] in commodities_per_faction.ini',
        effect: 'Its traders are reported to fly empty.',
        reads: {faction_prop: {factionprops: 'affiliation npc_ship'}, npcships: {npcshiparch: 'nickname npc_class'}},
        when: (group, model) => standsAlone(group) && hauls(group, model),
        fix: (group, model) =>
          addSection(model.filesOf('commodities_per_faction')[0], 'FactionGood', [
            ['faction', nameOf(group)],
            ['MarketGood', '…, 0, 0'],
          ]),
      }),
      house: namedIn(['mpnewcharacter', 'player', 'house', 1], {
        what: '`house` in mpnewcharacter.fl',
        when: standsAlone,
        fix: (group, model) =>
          addStep(model.filesOf('mpnewcharacter')[0], 'edit: Player', appending(['house', `0, ${nameOf(group)}`])),
      }),
      standing: {
        what: '`rep` line in any other [Group]',
        effect: 'All the others are neutral to it, whatever it thinks of them.',
        reads: readsOf(opinions),
        isThere(group, model) {
          const byOthers = (mentions: SectionRecord[]): boolean =>
            mentions.some((section) => section.get('nickname')?.key !== group.get('nickname')?.key)
          const name = group.get('nickname')
          return standsAlone(group)
            ? byOthers(ownMentionsOf(model, opinions, name)) || byOthers(mentionsOf(model, opinions, name))
            : undefined
        },
        fix: (group) =>
          addStep(group.file, `edit: ${selector('Group', 'nickname', '…')}`, appending(['rep', `…, ${nameOf(group)}`])),
      },
    },
  }),
  rolesOfSection('faction_prop', 'factionprops')('faction with ships/factions with ships', {
    is: (section) => section.has('npc_ship'),
    reads: {faction_prop: {factionprops: 'npc_ship'}},
    needs: {
      'voice space_costume': 'Its pilots cannot be hailed.',
      legality: 'Nothing says whether it keeps the law.',
      formation: 'Its wings have no formation to fly in.',
    },
    usually: 'firstname_male',
    leadsTo: {scan_for_cargo: 'commodity'},
  }),
  rolesOfSection('empathy', 'repchangeeffects')('[RepChangeEffects]', {
    needs: {event: 'Nothing changes a reputation with it.'},
  }),
  rolesOfSection('encounter', 'encounterformation')('wing', {needs: {'behavior arrival': 'Its ships do not appear.'}}),
  rolesOfSection('encounter', 'creation')('[Creation]', {needs: {permutation: 'No wing is picked.'}}),
  rolesOfSection('fuses', 'start_effect')('[start_effect]', {usually: 'at_t effect'}),
  inMission('npc')('speaker', {
    among: (npc) => speakersIn(npc.file).has(npc.get('nickname')?.key ?? ''),
    reads: {mission: {npc: 'nickname', msnship: 'nickname npc', dialog: 'line', trigger: 'act_sendcomm'}},
    needs: {space_costume: 'The radio shows no face, and the game logs an error.', voice: 'Its lines are not heard.'},
  }),
  inMission('npc')("mission's pilot/pilots of missions", {
    needs: {npc_ship_arch: 'It has no ship.', affiliation: 'It belongs to no faction.'},
  }),
  inMission('msnship')("mission's ship/ships of missions", {needs: {npc: 'It has no pilot and no hull.'}}),
  inMission('msnsolar')("mission's solar/solars of missions", {needs: {position: 'It has no place.'}}),
  inMission('msnformation')("mission's wing/wings of missions", {needs: {'formation ship': 'No ship appears.'}}),
  inMission('dialog')('dialog', {needs: {line: 'Nothing is said.'}}),
  inMission('nnobjective')('objective', {needs: {type: 'It shows nothing.'}}),
  inMission('trigger')('trigger', {
    leadsTo: {
      ...Object.fromEntries(
        ['cnd_tlentered', 'cnd_tlexited', 'act_playercantradelane'].flatMap((key) =>
          [2, 3].map((index) => [`${key} ${index}`, 'lane ring']),
        ),
      ),
      act_disabletradelane: 'lane ring',
      ...Object.fromEntries([1, 2, 3].map((index) => [`act_playmusic ${index}`, 'piece of music'])),
    },
  }),
]
