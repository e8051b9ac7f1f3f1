import {effectCrc} from '@modwright/freelancer-model/internal'
import {nearest, quote} from '@modwright/source/internal'
import {differingIn, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const wrongEffectCrc = defineRule({
  id: 'effect-crc',
  severity: 'error',
  summary: 'An `effect_crc` is that of an effect in its `.ale` file.',
  effect: 'The effect is not drawn.',
  examples: differingIn(
    'src/DATA/FX/effects.ini',
    lines('[VisEffect]', 'nickname = engine_glow', 'alchemy = fx\\engine.ale', 'effect_crc = …'),
    '123456789',
    '313390504',
  ),
  reads: {particles: {}, effects: {viseffect: 'nickname alchemy effect_crc'}},
  check(model, report) {
    for (const effect of model.judged('effects', 'viseffect', 'particles')) {
      const crc = effect.get('effect_crc')
      const alchemy = effect.get('alchemy')
      if (!model.concerns(crc, alchemy) && !model.ownsFileAt(alchemy)) continue
      const contents = model.contentsAt(alchemy)
      const names = contents?.effects
      if (
        !crc ||
        !names ||
        !/^[-+]?\d+$/.test(crc.text) ||
        names.some((name) => effectCrc(name) === Number(crc.text) >>> 0)
      )
        continue
      const meant = nearest(effect.get('nickname')?.text ?? '', names)[0] ?? names[0]
      report(crc, `No effect in ${contents.file.unit.path} has the CRC ${crc.text}.`, {
        fix: meant && `Did you mean ${effectCrc(meant) | 0}, that of ${quote(meant)}?`,
        blame: [effect.get('alchemy'), {file: contents.file, place: 0}],
      })
    }
  },
})
