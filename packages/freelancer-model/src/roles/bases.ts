import {query, type GameFile} from '@modwright/core/internal'
import {nearest} from '@modwright/source/internal'
import {hostile} from '../engine/reputation.ts'
import {adding, addLines, addSection, addStep, appending, selector, type NewLine} from '../model/additions.ts'
import type {Model} from '../model/model.ts'
import {mbaseNames, mentionOf, mentionsOf, ownMentionsOf, readsOf, type Naming} from '../model/naming.ts'
import {alsoReads, membersOf, objectsOfBases, placeReads, systemFile} from '../model/places.ts'
import type {SectionRecord, Token} from '../model/record.ts'
import {dealers, hasHotspot, roomReads, roomsOf, type Room} from '../model/rooms.ts'
import {saleReads} from '../model/sales.ts'
import {groupsOf, sectionsIn, sectionsNamed, touchedIn, type Among, type Group} from '../model/sections.ts'
import {namedIn, nameOf, rolesOfSection, type Part, type Role} from './role.ts'

const mbase = rolesOfSection('mbases', 'mbase')
const npc = rolesOfSection('mbases', 'gf_npc')

const groupReads = {
  mbases: {
    mbase: 'nickname local_faction',
    mvendor: 'num_offers',
    basefaction: 'faction mission_type',
    mroom: 'nickname fixture',
  },
}

const groupsByOrder = query((file: GameFile, among: Among) => {
  const groups = groupsOf(sectionsNamed(file, Object.keys(groupReads.mbases), among), 'mbase')
  return new Map(groups.flatMap((group) => [group.head, ...group.members].map(({order}) => [order, group])))
})

/** The [MBase] that a section is or stands below, with what else stands below it. */
const groupOf = ({file, order}: SectionRecord): Group | undefined =>
  groupsByOrder(file, touchedIn).get(order) ?? groupsByOrder(file, sectionsIn).get(order)

const below = (thing: SectionRecord, name: string): SectionRecord[] => membersOf(groupOf(thing), name)
const baseOf = (thing: SectionRecord): Token | undefined => groupOf(thing)?.head.get('nickname')
const offersJobs = (thing: SectionRecord): boolean =>
  below(thing, 'basefaction').some((each) => each.has('mission_type'))

const addBelow = (head: SectionRecord, name: string, lines: NewLine[]): string | undefined =>
  addStep(head.file, `in: ${selector('MBase', 'nickname', nameOf(head))}`, adding(name, lines))

function fixture(
  role: string,
  what: string,
  effect: string | undefined,
  isNeeded: (rooms: Room[] | undefined) => boolean,
): Part {
  return {
    what: `\`fixture\` for its ${what}`,
    effect,
    reads: alsoReads(groupReads, roomReads),
    isThere(head, model) {
      const roles = below(head, 'mroom').flatMap((room) => room.all('fixture', 3))
      // A misspelt role has a message of its own.
      return isNeeded(roomsOf(model, baseOf(head)))
        ? nearest(
            role,
            roles.map(({key}) => key),
          ).length > 0
        : undefined
    },
    fix: (head) =>
      addBelow(head, 'MRoom', [
        ['nickname', role === 'bartender' ? 'bar' : role],
        ['fixture', `…, …, …, ${role}`],
      ]),
  }
}

const markets: Naming = ['markets', 'basegood', 'base', 0]

function market({behavior, category, name}: (typeof dealers)[number]): Part {
  const sells = (model: Model, section: SectionRecord): boolean =>
    section
      .lines('marketgood')
      .some((line) => [category, undefined].includes(model.find('goods', 'good', line.token(0))?.get('category')?.key))
  return {
    what: `[BaseGood] for its ${name}`,
    effect: 'That dealer has nothing to sell.',
    reads: alsoReads(roomReads, saleReads),
    isThere(head, model) {
      if (!hasHotspot(roomsOf(model, baseOf(head)), behavior)) return undefined
      const has = (mentions: SectionRecord[]): boolean => mentions.some((each) => sells(model, each))
      return has(ownMentionsOf(model, markets, baseOf(head))) || has(mentionsOf(model, markets, baseOf(head)))
    },
    fix(head, model) {
      const ending = {commodity: 'commodities', equipment: 'misc'}[category] ?? 'ships'
      const file =
        model.filesOf('markets').find(({unit}) => unit.key.endsWith(`${ending}.ini`)) ?? model.filesOf('markets')[0]
      return addSection(file, 'BaseGood', [
        ['base', nameOf(head)],
        ['MarketGood', '…, 0, -1, 1, 1, 0, 1'],
      ])
    },
  }
}

const solarBases: Naming = ['mission', 'msnsolar', 'base', 0]
const offerGroups: Naming = ['vignetteparams', 'datanode', 'offer_group']

const hasEnemy = query((model: Model, key: string) => {
  const hasShips = (faction: Token | undefined): boolean =>
    !!model.find('faction_prop', 'factionprops', faction, 'affiliation')?.has('npc_ship')
  return model
    .find('groups', 'group', {key})
    ?.lines('rep')
    .some((line) => Number(line.value(0)) <= hostile && hasShips(line.token(1)))
})

/** These are asked of the object, and not of the [MBase], so that an edit of one system has only that one judged again. */
export const partsOfDock: Record<string, Part> = {
  pad: {
    what: '[PlayerShipPlacement] in any room of its base',
    effect: "The player's ship has nowhere to stand.",
    reads: alsoReads(roomReads, {room: {playershipplacement: 'name'}}),
    isThere: (dock, model) =>
      roomsOf(model, dock.get('dock_with'))?.some(({file}) => sectionsIn(file, 'playershipplacement').length > 0),
    fix: (dock, model) =>
      addSection(roomsOf(model, dock.get('dock_with'))?.[0]?.file, 'PlayerShipPlacement', [
        ['name', 'X/Shipcentre/01'],
      ]),
  },
  jobs: {
    what: 'place for the jobs of its base: no zone of this system has `vignette_type`',
    effect: 'No job is offered.',
    reads: alsoReads(groupReads, {system: {zone: 'vignette_type'}}),
    isThere(dock, model) {
      const head = mentionOf(model, mbaseNames, dock.get('dock_with'))
      return head && offersJobs(head) ? sectionsIn(dock.file, 'zone', 'vignette_type').length > 0 : undefined
    },
    fix: (dock) =>
      addSection(dock.file, 'Zone', [
        ['nickname', `Zone_${nameOf(dock)}_jobs`],
        ['pos', '…'],
        ['shape', 'SPHERE'],
        ['size', '10000'],
        ['sort', '99.5'],
        ['vignette_type', 'open'],
      ]),
  },
}

export const bases: Role[] = [
  rolesOfSection('universe', 'base')('base', {
    parts: {
      // Not in `needs`: the build takes it from the base's object, and cannot while that is missing.
      name: {
        what: '`strid_name`',
        effect: 'It has no name.',
        reads: alsoReads(placeReads, {universe: {base: 'strid_name'}}),
        isThere: (base, model) =>
          base.has('strid_name') || (objectsOfBases(model).has(base.get('nickname')?.key ?? '') ? false : undefined),
        fix: () => addLines([['strid_name', '…']]),
      },
      object: {
        what: 'object in space',
        effect: 'Nobody can get there, and the game is reported to crash when a player is put there.',
        reads: alsoReads(placeReads, readsOf(solarBases)),
        isThere(base, model) {
          const name = base.get('nickname')
          // The game shows these behind its menu.
          if (!name || /^intro\d+_base$/.test(name.key)) return undefined
          if (objectsOfBases(model).has(name.key) || mentionOf(model, solarBases, name)) return true
          const unknown = [...objectsOfBases(model).keys()].filter((each) => !model.world.has('base', each))
          return nearest(name.key, unknown).length > 0 ? undefined : false
        },
        fix: (base, model) =>
          addSection(systemFile(model, base.get('system')), 'Object', [
            ['nickname', nameOf(base).replace(/_base$/i, '')],
            ['pos', '…'],
            ['archetype', '…'],
            ['base', nameOf(base)],
            ['dock_with', nameOf(base)],
          ]),
      },
    },
  }),
  rolesOfSection('base')("base's file/files of bases", {needs: {'[baseinfo] [room]': 'There is no room to land in.'}}),
  rolesOfSection('room')('room', {needs: {'[room_info]': 'It has no set to show.'}}),
  rolesOfSection('room', 'room_info')('[Room_Info]', {usually: 'scene'}),
  rolesOfSection('room', 'camera')('camera', {
    parts: {
      set: {
        what: 'set to stand in: its [Room_Info] has no `set_script`',
        effect: 'The room shows nothing.',
        reads: {room: {room_info: 'set_script'}},
        isThere: ({file}) => sectionsIn(file, 'room_info')[0]?.has('set_script'),
        fix: () => 'Name the scene that has the camera.',
      },
    },
  }),
  rolesOfSection('room', 'room_sound')('[Room_Sound]', {leadsTo: {music: 'piece of music', ambient: 'ambient sound'}}),
  rolesOfSection('room', 'hotspot')('door', {
    is: (hotspot) => hotspot.word('behavior') === 'exitdoor',
    reads: roomReads,
    needs: {room_switch: 'It leads nowhere.'},
  }),
  rolesOfSection('room', 'hotspot')('hotspot', {needs: {behavior: 'A click does nothing.'}}),
  mbase('[MBase]', {
    needs: {local_faction: 'Nobody owns the base.'},
    parts: {
      owner: {
        what: '[BaseFaction] for its `local_faction`',
        effect: 'The ships of its owner cannot dock there.',
        reads: alsoReads(groupReads, roomReads),
        isThere(head, model) {
          const [owner, present] = [
            head.get('local_faction'),
            below(head, 'basefaction').flatMap((each) => each.get('faction') ?? []),
          ]
          const isKnown = owner && [owner, ...present].every(({key}) => model.world.has('faction', key))
          return isKnown && hasHotspot(roomsOf(model, baseOf(head)), 'exitdoor')
            ? present.some(({key}) => key === owner.key)
            : undefined
        },
        fix: (head) =>
          addBelow(head, 'BaseFaction', [
            ['faction', head.get('local_faction')?.text ?? '…'],
            ['weight', '…'],
          ]),
      },
      ...Object.fromEntries(
        dealers.flatMap((dealer) => [
          [
            dealer.role,
            fixture(dealer.role, dealer.name, 'Nobody stands there to deal with.', (rooms) =>
              hasHotspot(rooms, dealer.behavior),
            ),
          ],
          [`${dealer.category}Market`, market(dealer)],
        ]),
      ),
      bartender: fixture('bartender', 'bartender', undefined, (rooms) => hasHotspot(rooms, 'newsvendor')),
      board: {
        what: '[MVendor] with `num_offers` above 0, though its factions have jobs',
        effect: 'Its job board is empty.',
        reads: groupReads,
        isThere: (head) =>
          offersJobs(head)
            ? below(head, 'mvendor').some((each) => each.numbers('num_offers').some(Boolean))
            : undefined,
        fix: (head) =>
          below(head, 'mvendor').length > 0
            ? 'Give it `num_offers = 2, 4`.'
            : addBelow(head, 'MVendor', [['num_offers', '2, 4']]),
      },
      employer: {
        what: '[BaseFaction] with a `mission_type`, though it has `num_offers`',
        reads: groupReads,
        isThere: (head) =>
          below(head, 'mvendor').some((each) => each.numbers('num_offers').some(Boolean))
            ? offersJobs(head)
            : undefined,
        fix: (head) =>
          addStep(
            head.file,
            `in: ${selector('MBase', 'nickname', nameOf(head))}`,
            `edit: ${selector('BaseFaction', 'faction', head.get('local_faction')?.text ?? '…')}`,
            appending(['mission_type', 'DestroyMission, 0, 0.11, 100']),
          ),
      },
      news: namedIn(['news', 'newsitem', 'base', 0], {
        what: 'item in news.ini',
        reads: roomReads,
        when: (head, model) => hasHotspot(roomsOf(model, baseOf(head)), 'newsvendor'),
        fix: (head, model) =>
          addStep(
            model.filesOf('news')[0],
            `edit: ${selector('NewsItem', 'base', '…')}`,
            'count: all',
            appending(['base', nameOf(head)]),
          ),
      }),
    },
  }),
  rolesOfSection('mbases', 'basefaction')('employer', {
    is: (faction) => faction.has('mission_type') || faction.has('offers_missions'),
    reads: {mbases: {basefaction: 'mission_type offers_missions'}},
    needs: {mission_type: 'It has no job to offer.'},
    parts: {
      offerGroup: {
        what: 'place in an `offer_group` of vignetteparams.ini',
        effect: 'It offers no job.',
        reads: alsoReads(groupReads, readsOf(offerGroups)),
        isThere: (thing, model) =>
          model.world.has('faction', thing.get('faction')?.key ?? '')
            ? !!mentionOf(model, offerGroups, thing.get('faction'))
            : undefined,
        fix: () => 'Give its [Group] a `like` that names a faction with jobs, and the build puts it there.',
      },
      enemy: {
        what: 'enemy with ships',
        effect: 'Its jobs have nobody to fight.',
        reads: alsoReads(groupReads, {
          groups: {group: 'nickname rep'},
          faction_prop: {factionprops: 'affiliation npc_ship'},
        }),
        isThere: (thing, model) => hasEnemy(model, thing.get('faction')?.key ?? ''),
        fix: () => `Give its [Group] a \`rep\` of ${hostile} or less to a faction that has an \`npc_ship\`.`,
      },
    },
  }),
  rolesOfSection('mbases', 'basefaction')('[BaseFaction]', {needs: {weight: 'None of its people is in the bar.'}}),
  npc('person/people', {
    is: (section) => !section.has('base_appr'),
    reads: {mbases: {gf_npc: 'base_appr'}},
    needs: {
      'body head': 'It has nothing to be drawn with.',
      individual_name: 'It has no name.',
      'affiliation voice': 'It cannot talk to the player.',
    },
  }),
  rolesOfSection('news', 'newsitem')('news item', {
    needs: {'headline text': 'It is blank.', rank: 'It is never shown.'},
  }),
]
