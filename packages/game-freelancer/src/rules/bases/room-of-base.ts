import {alsoReads, placeReads, startOfFile, type Token} from '@modwright/freelancer-model/internal'
import {didYouMean, quote} from '@modwright/source/internal'
import {differingIn, inFile, npc} from '../example-files.ts'
import {defineRule} from '../rule.ts'

/** Dealers who stand on the deck have these for rooms, and no [Room] defines them. */
const virtualRooms = ['trader', 'equipment', 'shipdealer']

export const roomOfBase = defineRule({
  id: 'room-of-base',
  severity: 'error',
  summary: "The room of an [MRoom] or an NPC is one of that base's rooms.",
  effect: 'Those who belong in it never appear.',
  examples: differingIn(inFile.mbases, npc('room = …'), 'Bra', 'Bar'),
  reads: alsoReads(placeReads, {base: {}, mbases: {gf_npc: 'room', mroom: 'nickname'}}),
  check(model, report) {
    const isOld = (name: Token | undefined): boolean => !!model.world.before?.has('base', name?.key ?? '')
    const changesRooms = model
      .sections('universe', 'base')
      .some((base) => model.fileAt(base.get('file'))?.unit.own && isOld(base.get('nickname')))
    for (const group of model.judgedGroups(
      'mbases',
      'mbase basefaction gf_npc mroom',
      ...(changesRooms ? ['base'] : []),
    )) {
      const file = model.fileAt(model.find('universe', 'base', group.head.get('nickname'))?.get('file'))
      const rooms = file?.facts.unreadable ? undefined : file?.names('room')
      if (!file || !rooms?.length) continue
      const known = new Set([...virtualRooms, ...rooms.map((room) => room.toLowerCase())])
      for (const member of group.members.filter(({name}) => name !== 'basefaction')) {
        const room = member.get(member.name === 'mroom' ? 'nickname' : 'room')
        if (!room || known.has(room.key)) continue
        report(room, `${file.unit.path} has no room ${quote(room.text)}.`, {
          fix: didYouMean(room.text, [...rooms, ...virtualRooms]) ?? `It has ${rooms.join(', ')}.`,
          blame: [startOfFile(file)],
        })
      }
    }
  },
})
