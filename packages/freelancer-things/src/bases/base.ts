import type {PluginValue} from '@modwright/core'
import type {Section} from '@modwright/freelancer-model'
import {quote, sameWord} from '../context.ts'
import {Draft} from '../making/draft.ts'
import {rangeOf} from '../making/keys.ts'
import {make, refuseTaken} from '../making/make.ts'
import {fileOfKind, numbersOf, withNickname} from '../making/originals.ts'
import {sameText} from '../making/texts.ts'
import type {Thing} from '../making/thing.ts'
import type {Base} from '../space/kinds.ts'
import {originalSite} from '../space/objects.ts'
import {placeOfBase} from '../space/places.ts'
import {marketsOf, offersOfBase} from './markets.ts'
import {baseNickname, outsideOf} from './outside.ts'
import {always, peopleOf, staffOf} from './people.ts'

/** The `num_offers` of its board and the `mission_type` of its owner, if it has jobs. */
function jobsOf(thing: Thing<Base>, members: Section[]): {offers: number[]; type: PluginValue[]} | undefined {
  const {jobs} = thing.values
  const given = typeof jobs === 'object' ? jobs : {}
  const oldOffers = numbersOf(
    members.find(({name}) => name === 'mvendor'),
    'num_offers',
  )
  const employer = members.find((each) => each.name === 'basefaction' && each.has('mission_type'))
  if (jobs === false || (jobs === undefined && !(employer && oldOffers.some(Boolean)))) return undefined
  // Each row of this table is a level, with what it pays.
  const rows =
    given.levels || !employer
      ? thing.world
          .sectionsIn('DATA/RANDOMMISSIONS/diff2money.ini', 'Diff2Money')
          .flatMap((each) => each.lines('Diff2Money'))
      : undefined
  const levels =
    rows &&
    rangeOf(thing, ['jobs', 'levels'], given.levels ?? [1, 3], 1, rows.length).map(
      (level) => rows[level - 1]?.values[0]?.text ?? 0,
    )
  return {
    offers: given.offers
      ? rangeOf(thing, ['jobs', 'offers'], given.offers, 0, 20)
      : oldOffers.some(Boolean)
        ? oldOffers
        : [2, 4],
    type: [
      'DestroyMission',
      ...(levels ??
        employer
          ?.lines('mission_type')[0]
          ?.values.slice(1, 3)
          .map(({text}) => text) ??
        []),
      100,
    ],
  }
}

/** The [MBase], with its board, its factions, its people and its rooms. */
function societyOf(thing: Thing<Base>, original: Section): Draft {
  const {owner} = thing.values
  const members = original.members()
  const [jobs, people, {rooms, dealers}] = [jobsOf(thing, members), peopleOf(thing, members), staffOf(thing, members)]
  const head = Draft.from(original, 'mbases')
    .drop('msg_id_prefix')
    .set({nickname: baseNickname(thing), local_faction: owner})
  const guests = [...new Set(people.map((each) => String(each.get('affiliation')).toLowerCase()))].filter(
    (each) => !sameWord(each, owner),
  )
  const share = Math.floor(50 / Math.max(guests.length, 5))
  const factions = [owner, ...guests].map((faction, index) => {
    const own = people.filter((each) => sameWord(String(each.get('affiliation')), faction))
    const work = index === 0 ? jobs : undefined
    const draft = new Draft(head.target, 'BaseFaction', {
      faction,
      weight: index === 0 ? 100 - share * guests.length : share,
    })
    if (work) draft.append('offers_missions').append('mission_type', ...work.type)
    for (const person of own) person.set({misn: work?.type.slice(0, 3)})
    return draft.set({npc: own.map((each) => [each.get('nickname') ?? ''])})
  })
  head.members = [
    new Draft(head.target, 'MVendor', {num_offers: jobs?.offers ?? [0, 0]}),
    ...factions,
    ...people,
    ...dealers,
    ...rooms,
  ]
  return head
}

/** Its own news or, with none, what its original tells of all through the game. */
function addNews(thing: Thing<Base>, original: string): void {
  const {context, world, values} = thing
  const [path] = values.news ? [fileOfKind(thing, 'news')] : world.files('news')
  if (path === undefined) return
  const base = baseNickname(thing)
  for (const [index, {headline, text, logo = 'news_manhattan'}] of (values.news ?? []).entries())
    new Draft({kind: 'news', path}, 'NewsItem', {
      rank: always,
      icon: 'world',
      logo,
      category: headline,
      headline,
      text,
      base,
    }).add(context, thing.at('news', index))
  const isTold = (item: Section): boolean =>
    item
      .lines('base')
      .some(({values: [name]}) => name && sameWord(name.text, original) && world.authorOf(name) === 'base')
  const told = values.news ? [] : world.sectionsIn(path, 'NewsItem').filter(isTold)
  const isLasting = told.some((item) => String(item.lines('rank')[0]?.values.map(({key}) => key)) === String(always))
  if (told.length > 0)
    context.patch(
      path,
      {edit: {NewsItem: {base: original, rank: isLasting ? always : undefined}}, count: 'all', append: {base}},
      thing.at(),
    )
}

export function makeBase(thing: Thing<Base>): void {
  const {world, values} = thing
  const site = originalSite(thing)
  const {system} = placeOfBase(thing)
  const [nickname, oldNickname] = [baseNickname(thing), site.base.get('nickname')?.text ?? '']
  if (/_base$/i.test(values.nickname))
    thing.refuse(
      ['nickname'],
      `This is the nickname of the object, and the base would be ${quote(nickname)}.`,
      'Leave out `_Base`.',
    )
  refuseTaken(
    thing,
    world.find('universe', 'Base', nickname) ?? withNickname(world.sectionsIn(system.path, 'Object'), values.nickname),
  )
  const oldSociety =
    world.find('mbases', 'MBase', oldNickname) ??
    thing.refuse(['like'], `${quote(values.like)} has no [MBase], so nobody lives there.`)
  offersOfBase(thing)

  const [main, ...outside] = outsideOf(thing, site)
  const file = `UNIVERSE/SYSTEMS/${system.nickname.toUpperCase()}/BASES/${nickname.toLowerCase()}.ini`
  // It shares the files of its original's rooms, as 16 bases of the retail game do.
  const plan = world
    .sectionsIn(`DATA/${site.base.get('file')?.text}`, '*')
    .map((each) => Draft.from(each, 'base', `DATA/${file}`))
  plan.find(({heading}) => sameWord(heading, 'BaseInfo'))?.set({nickname})
  const name = values.name && sameText(thing.context, values.name, main.heading, values.nickname, 'ids_name')
  const listing = Draft.from(site.base, 'universe')
    .drop('autosave_forbidden')
    .set({nickname, system: system.nickname, strid_name: name, file: file.replaceAll('/', '\\')})
  // The game says aloud who runs it.
  if (!sameWord(oldSociety.get('local_faction')?.text, values.owner)) listing.drop('bgcs_base_run_by')
  const society = societyOf(thing, oldSociety)
  make(
    thing,
    [main, ...outside, listing, ...plan, society, ...marketsOf(thing, oldNickname)],
    [[main], [listing, society], outside],
  )
  addNews(thing, oldNickname)
}
