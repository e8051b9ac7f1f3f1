import {query, type ScannedFile} from '@modwright/core/internal'
import {bankLeafName, dataIn} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {defineRule} from '../rule.ts'

const linesIn = query((file: ScannedFile) => {
  const lines = dataIn(file, 'lines')
  return lines && new Set(lines)
})

export const missingAudio = defineRule({
  id: 'missing-audio',
  severity: 'warning',
  summary: "Each `msg` of a voice has its sound in the voice's bank, which is `AUDIO/<voice>.utf`.",
  effect: 'Nothing is heard.',
  evidence: ["Each of the 23,545 sounds in the retail game's banks is named for the `msg` of a [Sound] of its voice."],
  reads: {bank: {}, voices: {voice: 'nickname extend', sound: 'msg'}},
  check(model, report) {
    const {world} = model
    const groups = model.certainty.seesWholeGame ? model.groups('voices', 'voice sound') : []
    const defined = new Set(groups.map(({head}) => head.get('nickname')?.key))
    for (const {head, members} of groups) {
      const voice = head.get('nickname') ?? head.get('extend')
      // Another rule tells of a voice that there is not.
      if (!voice || !defined.has(voice.key)) continue
      const path = `DATA/AUDIO/${voice.text}.utf`
      const bank = world.file(path)
      const msgs = members
        .flatMap((sound) => sound.get('msg') ?? [])
        .filter((msg) => bank?.unit.own || model.concerns(msg))
      const lines = msgs.length === 0 ? undefined : bank ? linesIn(bank) : new Set<string>()
      for (const msg of lines ? msgs : []) {
        if (lines?.has(bankLeafName(msg.text, world.settings.codePage))) continue
        // With no bank at all, the slip is more likely in the voice's name.
        report(
          bank ? msg : voice,
          bank
            ? `${bank.unit.path} has no sound for ${quote(msg.text)}.`
            : `There is no ${path} to hold ${quote(msg.text)}.`,
          {
            fix: 'Declare the line under a `Voice` in a *.things.yaml, or add it under `sounds` in a patch of the bank.',
            blame: [bank && {file: bank, place: 0}],
            onceFor: bank ? undefined : path,
          },
        )
      }
    }
  },
})
