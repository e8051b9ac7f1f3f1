import type {ScannedFile} from '@modwright/core/internal'
import {
  alsoReads,
  checkOnAny,
  checkOnModel,
  definerOf,
  hullOf,
  sectionsIn,
  touchedIn,
  words,
  type Model,
  type Report,
  type Token,
} from '@modwright/freelancer-model/internal'
import {quote, sameName} from '@modwright/source/internal'
import {differingIn, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'
import {checkFits, fitReads} from './fits.ts'

/** A loadout that is made for one archetype, on an object or a solar of another. */
function checkLoadoutsInUse(file: ScannedFile, model: Model, report: Report): void {
  for (const user of (model.isThorough ? sectionsIn : touchedIn)(
    file,
    file.kinds.includes('solar') ? 'solar' : 'object',
  )) {
    const [name, archetype] = [user.get('loadout'), user.get(user.name === 'solar' ? 'nickname' : 'archetype')]
    const loadout = model.concerns(name, archetype) ? definerOf(model, 'loadout', name, ['loadout']) : undefined
    if (!name || !loadout || loadout.get('archetype')?.key === archetype?.key) continue
    const contents = model.contentsAt(model.find('solar', 'solar', archetype)?.get('da_archetype'))
    const wanted = loadout.all('equip', 1)
    const lacking = wanted.filter(({text}) => contents?.hardpoints.every((each) => !sameName(each, text)))
    // The game shares loadouts among archetypes that are nearly alike.
    if (lacking.length * 2 > wanted.length)
      report(
        name,
        `${contents?.file.unit.path} lacks ${lacking.length} of the ${wanted.length} hardpoints of ${quote(name.text)}, such as ${quote(lacking[0]?.text ?? '')}.`,
        {
          fix: 'Use a loadout that is made for this archetype.',
          blame: [archetype],
          onceFor: `${name.key} ${archetype?.key} ${model.concerns(name)}`,
        },
      )
  }
}

function checkGlowRings(file: ScannedFile, model: Model, report: Report): void {
  for (const effect of sectionsIn(file, 'jumpgateeffect')) {
    const gates = model
      .sections('system', 'object', 'goto')
      .filter((each) => each.get('jump_effect')?.key === effect.get('nickname')?.key)
    const paths = gates.map((gate) => hullOf(model, gate.get('archetype')))
    for (const name of effect.lines('glow_ring_hp').flatMap(({tokens}) => tokens))
      if (model.concerns(name)) checkOnAny(model, paths, 'hardpoints', name, report)
  }
}

export const unknownHardpoint = defineRule({
  id: 'unknown-hardpoint',
  severity: 'warning',
  summary:
    'A hardpoint that a loadout, a package, an archetype, a piece of equipment, a fuse or a room names is on the model that it ends up on.',
  effect: 'Nothing is mounted there.',
  examples: differingIn(
    'src/DATA/SHIPS/loadouts.ini',
    lines('[Loadout]', 'nickname = scout', 'archetype = li_elite', 'equip = li_gun01, …'),
    'HpWeapon99',
    'HpWeapon01',
  ),
  reads: alsoReads(fitReads('hardpoints'), {
    loadouts: {loadout: 'nickname archetype equip cargo'},
    goods: {good: 'nickname hull ship addon'},
    ships: {collisiongroup: 'dmg_hp group_dmg_hp'},
    solar: {solar: 'loadout', collisiongroup: 'dmg_hp group_dmg_hp'},
    system: {object: 'archetype loadout jump_effect goto'},
    jump_effect: {jumpgateeffect: 'nickname glow_ring_hp'},
  }),
  each: {
    files: (model) => words('system solar jump_effect').flatMap((kind) => model.subjects(kind)),
    check: (file, model, report) =>
      (file.kinds.includes('jump_effect') ? checkGlowRings : checkLoadoutsInUse)(file, model, report),
  },
  check(model, report) {
    const check = (path: Token | undefined, hardpoint: Token | undefined): void => {
      if (hardpoint?.key !== 'internal') checkOnModel(model, path, 'hardpoints', hardpoint, report)
    }
    checkFits(model, 'hardpoints', report)
    for (const loadout of model.judged('loadouts', 'loadout', 'ships', 'solar', 'model')) {
      const path = hullOf(model, loadout.get('archetype'))
      for (const hardpoint of [...loadout.all('equip', 1), ...loadout.all('cargo', 2)]) check(path, hardpoint)
    }
    for (const good of model.judged('goods', 'good', 'ships', 'solar', 'model')) {
      const hardpoints = good.all('addon', 1)
      const path = hardpoints[0] && hullOf(model, model.find('goods', 'good', good.get('hull'))?.get('ship'))
      hardpoints.forEach((hardpoint) => check(path, hardpoint))
    }
    for (const [kind, name] of [
      ['ships', 'ship'],
      ['solar', 'solar'],
    ] as const)
      for (const {head, members} of model.judgedGroups(kind, `${name} collisiongroup`, 'model'))
        for (const part of members)
          for (const key of ['dmg_hp', 'group_dmg_hp']) check(head.get('da_archetype'), part.get(key))
  },
})
