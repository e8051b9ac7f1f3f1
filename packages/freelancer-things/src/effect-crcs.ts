import {quote, type Context} from './context.ts'

/** An effect in YAML that has no `effect_crc` gets that of the effect in its file. */
export function workOutCrcs({world, patch, report, tag}: Context): void {
  for (const effect of world.ownSections('effects', 'VisEffect', 'alchemy')) {
    const alchemy = effect.get('alchemy')
    if (!alchemy || effect.get('effect_crc') || !/\.ya?ml$/i.test(world.sourceOf(effect))) continue
    const names = world.effectsIn(`DATA/${alchemy.text}`)
    if (!names) continue
    const name =
      names.find((each) => each.toLowerCase() === effect.get('nickname')?.key) ??
      (names.length === 1 ? names[0] : undefined)
    if (name !== undefined) patch(effect.path, {edit: effect, set: {effect_crc: tag('crc', name)}}, alchemy)
    else {
      const problem =
        names.length > 0
          ? `This file has several effects: ${names.map(quote).join(', ')}.`
          : 'No effect can be read from this file.'
      report(alchemy, problem, {fix: 'Say which one is meant, with `effect_crc: !crc NAME`.'})
    }
  }
}
