import {ownDllName} from '@modwright/freelancer-model/internal'
import {lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const notChecked = defineRule({
  id: 'not-checked',
  severity: 'note',
  summary: 'The whole game can be seen: the mod has a base that can be read, or is a whole install itself.',
  effect: 'A mistake there would go unseen.',
  examples: {
    file: 'mod.yaml',
    wrong: lines('name: kestrel', 'game: freelancer'),
    right: lines('name: kestrel', 'game: freelancer', 'base: ./base'),
  },
  check({world, certainty, texts}, report) {
    for (const {unit} of certainty.unreadable) {
      if (!unit.own && unit.format?.name !== 'thn')
        report(undefined, `The base's ${unit.path} is damaged, so what it defines was not checked.`, {effect: ''})
    }
    if (world.base !== 'none' || certainty.seesWholeGame) return
    const dll =
      texts.written.size > 0
        ? ` Until then, add \`DLL = ${ownDllName(world.settings.name, 0)}\` to the end of [Resources] in freelancer.ini yourself.`
        : ''
    report(
      undefined,
      'There is no base, so nicknames, files, text ids and hardpoints from outside the mod were not checked.',
      {
        effect: '',
        fix: `Name your game folder with \`base:\` in mod.local.yaml, or with --base.${dll}`,
      },
    )
  },
})
