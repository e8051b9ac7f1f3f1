import type {PluginTagged} from '@modwright/core'
import type {Section} from '@modwright/freelancer-model'
import {quote, sameWord} from '../context.ts'
import {checkFaction, propertiesOf} from '../factions/factions.ts'
import {Draft} from '../making/draft.ts'
import {numbersOf, sectionNamed} from '../making/originals.ts'
import {wordingOf} from '../making/texts.ts'
import {checkNickname, type Thing} from '../making/thing.ts'
import type {Base, Person} from '../space/kinds.ts'

/** From the start of the game to its end. */
export const always = ['base_0_rank', 'mission_end']

/** As in the retail game: the price, and the words of one who can hack a record or who speaks for their own. */
const bribe = {price: 10_000, ofOthers: 16100, ofOwn: 16101}

const looksOf = (npc: Section): Draft =>
  Draft.from(npc, 'mbases').keep(
    'nickname base_appr body head lefthand righthand accessory individual_name affiliation voice',
  )

const isFemale = (npc: Section): boolean => !!npc.get('lefthand')?.key.includes('female')

/** The same for a nickname in every build. */
const pick = ({world}: Thing<unknown>, seed: string, count: number): number => world.hashOf(seed) % count

/** From the lists that the owner's pilots are named from. A robot keeps its name. */
function nameFromLists(thing: Thing<Base>, npc: Section, nickname: string): PluginTagged | undefined {
  const {context, world, values} = thing
  const properties = npc.has('base_appr') ? undefined : propertiesOf(context, values.owner)
  const firstNames = isFemale(npc) ? 'firstname_female' : 'firstname_male'
  const parts = [firstNames, 'lastname'].map((key) => {
    const [first, last] = numbersOf(properties, key)
    return first && last && last >= first
      ? world.nameOf(first + pick(thing, `${key} ${nickname}`, last - first + 1))
      : undefined
  })
  return parts.every(Boolean) ? context.tag('name', parts.join(' ')) : undefined
}

/** The rooms of the original, and a new dealer for each of its fixtures. */
export function staffOf(thing: Thing<Base>, members: Section[]): {rooms: Draft[]; dealers: Draft[]} {
  const dealers = new Map<string, Draft>()
  const rooms = members.filter(({name}) => name === 'mroom').map((room) => Draft.from(room, 'mbases'))
  for (const [, values] of rooms.flatMap(({lines}) => lines.filter(([key]) => sameWord(key, 'fixture')))) {
    const [old, , , role = 'dealer'] = values.map(String)
    const npc =
      members.find((each) => each.name === 'gf_npc' && sameWord(each.get('nickname')?.text, old)) ??
      thing.world.find('mbases', 'GF_NPC', old)
    const stem = `${thing.values.nickname}_fix_${role}`.toLowerCase()
    const nickname = dealers.has(stem) ? `${stem}_${dealers.size}` : stem
    if (!npc) continue
    dealers.set(
      nickname,
      looksOf(npc).set({
        nickname,
        individual_name: nameFromLists(thing, npc, nickname),
        affiliation: thing.values.owner,
      }),
    )
    values[0] = nickname
  }
  return {rooms, dealers: [...dealers.values()]}
}

function personOf(thing: Thing<Base>, person: Person, index: number, patrons: Section[]): Draft {
  const {context, world, values} = thing
  const {name, like, faction = values.owner, rumors = [], bribes = []} = person
  const keys = ['people', index]
  const wording = wordingOf(context, name) ?? ''
  const slug = /^[\w .'-]+$/.test(wording) ? wording.replace(/\W+/g, '_') : world.hashOf(wording)
  const nickname = person.nickname ?? `${values.nickname}_${slug}`.toLowerCase()
  checkNickname(thing, [...keys, 'nickname'], nickname)
  if (like !== undefined && person.female !== undefined)
    thing.refuse([...keys, 'female'], 'Their looks come from `like`, so this has no effect.')
  const fits = (npc: Section): boolean => npc.has('lefthand') && isFemale(npc) === !!person.female
  const alike = (patrons.some(fits) ? patrons : world.sections('mbases', 'GF_NPC')).filter(fits)
  const original =
    like === undefined
      ? alike[pick(thing, nickname, alike.length)]
      : sectionNamed(thing, [...keys, 'like'], like, 'mbases', 'GF_NPC')
  if (!original)
    return thing.refuse(
      keys,
      `${quote(values.like)} has nobody for this person to look like.`,
      'Name someone with `like`. `mod query npcs` lists them.',
    )
  return looksOf(original).set({
    nickname,
    individual_name: name,
    affiliation: checkFaction(thing, [...keys, 'faction'], faction),
    room: 'bar',
    bribe: bribes.map((each) => [
      checkFaction(thing, [...keys, 'bribes', each], each),
      bribe.price,
      sameWord(each, faction) ? bribe.ofOwn : bribe.ofOthers,
    ]),
    rumor: rumors.map((card) => [...always, 1, card]),
  })
}

export function peopleOf(thing: Thing<Base>, members: Section[]): Draft[] {
  const {people = [], like} = thing.values
  if (people.length > 0 && !members.some((each) => each.name === 'mroom' && each.get('nickname')?.key === 'bar'))
    thing.refuse(['people'], `${quote(like)} has no bar for them to sit in.`)
  const drafts = people.map((person, index) => personOf(thing, person, index, members))
  const twice = drafts.findIndex((draft, index) =>
    drafts.slice(0, index).some((each) => each.get('nickname') === draft.get('nickname')),
  )
  if (twice >= 0)
    thing.refuse(['people', twice, 'name'], 'Another person here has this name.', 'Give one of them a `nickname`.')
  return drafts
}
