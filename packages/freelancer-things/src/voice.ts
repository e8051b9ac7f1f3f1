import type {Section} from '@modwright/freelancer-model'
import {quote, sameWord} from './context.ts'
import {Draft} from './making/draft.ts'
import {number, word} from './making/keys.ts'
import {isFromPatch, isMap, refuseTaken} from './making/make.ts'
import {nicknamesOf} from './making/originals.ts'
import type {Kind, Lines, Thing} from './making/thing.ts'

interface Voice {
  nickname: string
  like?: string
  lines: Lines[string]
  attenuation?: number
}

export const voiceKind: Kind<Voice> = {
  kind: 'Voice',
  about: "Spoken lines, for one of the game's voices or for a new one.",
  keys: {
    nickname: word('A voice of the game, or a new one.', 'voice'),
    like: word('For a new voice: the one whose gestures it has. It takes none of its lines.', 'voice'),
    lines: {type: 'any', about: 'A WAV or an MP3 for each `msg`.'},
    attenuation: number("How much quieter its lines are played, as in -8. By default, as the voice's first line."),
  },
  required: ['nickname', 'lines'],
}

function voiceNamed(thing: Thing<Voice>, key: 'nickname' | 'like', name: string): Section {
  const {world, context} = thing
  const known = nicknamesOf(world.sections('voices', 'Voice'))
  const hint = key === 'like' ? '' : 'A new voice needs `like`.'
  return (
    world.find('voices', 'Voice', name) ??
    thing.refuse(
      [key],
      `There is no voice ${quote(name)}.`,
      `${context.suggest(name, known) ?? ''} ${hint}`.trim() || undefined,
    )
  )
}

export function makeVoice(thing: Thing<Voice>): void {
  const {world, context, values} = thing
  const {nickname, like, lines} = values
  if (!isMap(lines))
    return thing.refuse(['lines'], 'This takes a sound for each `msg`.', 'Write it as `{my_greeting: ./hello.wav}`.')
  const original = like === undefined ? voiceNamed(thing, 'nickname', nickname) : voiceNamed(thing, 'like', like)
  if (like !== undefined) refuseTaken(thing, world.find('voices', 'Voice', nickname))
  else if (isFromPatch(thing, original.get('nickname')))
    thing.refuse(
      ['nickname'],
      'A patch adds this voice, and a declaration cannot add to that.',
      'Take it out of the patch, and give this a `like`.',
    )

  const extensions = world.sections('voices', 'Voice').filter((each) => sameWord(each.get('extend')?.text, nickname))
  const sounds = [original, ...extensions].flatMap((each) => each.members())
  const spoken = new Map(like === undefined ? sounds.map((sound) => [sound.get('msg')?.key, sound]) : [])
  const attenuation = values.attenuation ?? sounds[0]?.get('attenuation')?.text
  const voice = Draft.from(original, 'voices').set({nickname})
  for (const [msg, file] of Object.entries(lines)) {
    const at = thing.at('lines', msg, '!')
    if (typeof file !== 'string' || file === '')
      return thing.refuse(['lines', msg], 'This must be the path of a WAV or an MP3, such as ./hello.wav.')
    const [old, duration] = [spoken.get(msg.toLowerCase()), context.tag('duration', file)]
    if (old) context.patch(old.path, {edit: old, set: {duration, attenuation: values.attenuation}}, at)
    else if (like === undefined)
      context.patch(original.path, {in: original, add: {Sound: {msg, duration, attenuation}}}, at)
    else voice.members.push(new Draft(voice.target, 'Sound', {msg, duration, attenuation}))
    context.patch(`DATA/AUDIO/${nickname}.utf`, {sounds: {[msg]: file}}, at)
  }
  if (like !== undefined) voice.add(context, thing.at())
}
