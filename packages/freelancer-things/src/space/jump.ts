import type {PluginTagged} from '@modwright/core'
import {quote, sameWord} from '../context.ts'
import {checkFaction} from '../factions/factions.ts'
import {Draft} from '../making/draft.ts'
import {make} from '../making/make.ts'
import {objectNamed, typeOf, withNickname} from '../making/originals.ts'
import {wordingOf} from '../making/texts.ts'
import {checkNickname, fromEach, thingNamed, type Thing} from '../making/thing.ts'
import {direction, facing, flat, rounded} from './geometry.ts'
import {jumpKind, systemKind, type Jump, type JumpEnd} from './kinds.ts'
import {otherEndOfLane} from './lane.ts'
import {objectLike} from './objects.ts'
import {endsOf, locate, placeOfEnd} from './places.ts'

/** What most of the retail game's have. Their lights come from the archetype. */
const usual = {
  gate: {archetype: 'jumpgate', jump_effect: 'jump_effect_bretonia', behavior: 'NOTHING'},
  hole: {archetype: 'jumphole', jump_effect: 'jump_effect_hole'},
}
const usualTunnel = 'gate_tunnel_bretonia'

/** It is named for where it leads. */
function nameOfEnd({context, world, values}: Thing<Jump>, {system}: JumpEnd): PluginTagged {
  const own = thingNamed(context, systemKind, system)
  const name = own
    ? wordingOf(context, own.values.name)
    : world.nameOf(world.find('universe', 'System', system)?.get('strid_name'))
  return context.tag('name', `${name ?? system} Jump ${values.kind === 'gate' ? 'Gate' : 'Hole'}`)
}

export function makeJump(thing: Thing<Jump>): void {
  const {context, world, values} = thing
  const {kind, like, owner, card, ends} = values
  const nicknames = endsOf(thing)
  const original =
    like === undefined
      ? undefined
      : objectNamed(thing, ['like'], like, `a jump ${kind}`, (each) => typeOf(world, each) === `jump_${kind}`)
  if (kind === 'gate' && owner === undefined) thing.refuse(['kind'], 'A gate belongs to a faction.', 'Add `owner: …`.')
  if (kind === 'hole' && owner !== undefined) thing.refuse(['owner'], 'A hole belongs to nobody.', 'Take out `owner`.')

  const drafts = ends.map((end: JumpEnd, index) => {
    const [nickname = '', {system, pos}, other] = [
      nicknames[index],
      placeOfEnd(thing, index),
      ends[1 - index] as JumpEnd,
    ]
    const keys = ['ends', index, 'nickname']
    checkNickname(thing, keys, nickname)
    const namesakes = fromEach(context, jumpKind, endsOf, 'ends', end.system).filter((each) => sameWord(each, nickname))
    if (namesakes.length > 1 || withNickname(world.sectionsIn(system.path, 'Object'), nickname))
      thing.refuse(keys, `Another object is named ${quote(nickname)} too.`, 'Give each end of this jump a `nickname`.')
    const towards = end.facing
      ? locate(thing, ['ends', index, 'facing'], end.facing, system).pos
      : (otherEndOfLane(context, nickname) ?? [0, 0, 0])
    const draft = original
      ? objectLike(original, system.path)
      : new Draft({kind: 'system', path: system.path}, 'Object', {nickname, ...usual[kind]})
    return draft.set({
      nickname,
      ids_name: end.name ?? nameOfEnd(thing, other),
      ids_info:
        card ??
        draft.get('ids_info') ??
        world.find('solar', 'Solar', String(draft.get('archetype')))?.get('ids_info')?.text,
      pos: rounded(pos),
      rotate: facing(direction(flat(pos), flat(towards))),
      reputation: owner && checkFaction(thing, ['owner'], owner),
      msg_id_prefix: world.find('universe', 'System', other.system)?.get('msg_id_prefix')?.text,
      goto: [other.system, nicknames[1 - index] ?? '', original?.lines('goto')[0]?.values[2]?.text ?? usualTunnel],
    })
  })
  for (const draft of drafts) make(thing, [draft], [[draft]])
}
