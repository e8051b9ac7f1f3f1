import {query, type ScannedFile} from '@modwright/core/internal'
import {
  alsoReads,
  dataIn,
  definerOf,
  equipmentNamed,
  equipmentReads,
  modelReads,
  mountedOn,
  removalsOf,
  words,
  wordsOf,
  type Model,
  type Report,
  type SectionRecord,
  type Token,
} from '@modwright/freelancer-model/internal'
import {listed, pushTo, quote, remember, sameName} from '@modwright/source/internal'
import {differingIn, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const solid = words('gun shieldgenerator thruster minedropper countermeasuredropper cargopod cloakingdevice')
const outside = [...solid, 'light', 'attachedfx']

const single = words('engine power')

const fixedClasses: Record<string, string> = {
  thruster: 'hp_thruster',
  minedropper: 'hp_mine_dropper',
  countermeasuredropper: 'hp_countermeasure_dropper',
}

function classOf(item: SectionRecord): string | undefined {
  if (item.name === 'gun') return item.get('hp_gun_type')?.key
  return item.name === 'shieldgenerator' ? item.get('hp_type')?.key : fixedClasses[item.name]
}

const familyOf = (name: string): string =>
  /shield/.test(name) ? 'shield' : /^hp_(gun|turret|torpedo)/.test(name) ? 'gun' : name

/** By hardpoint, in lower case. */
const classesOn = query((ship: SectionRecord) => {
  const classes = new Map<string, Token[]>()
  for (const [name, ...hardpoints] of ship.lines('hp_type').map(({tokens}) => tokens))
    for (const {key} of hardpoints) pushTo(classes, key, name as Token)
  return classes
})

function checkMounts(holder: SectionRecord, ship: SectionRecord | undefined, model: Model, report: Report): void {
  const isPackage = holder.name === 'good'
  const taken = new Map<string, Token>()
  for (const line of mountedOn(holder)) {
    const [name, hardpoint] = [line.token(0), line.token(1)]
    const item = name && equipmentNamed(model, name.key)
    if (!name || !item) continue
    const other = single.includes(item.name) ? remember(taken, `[${item.name}]`, () => name) : name
    if (other !== name)
      report(name, `${quote(other.text)} is mounted already, and is of the same sort.`, {
        effect: 'A ship has one of these.',
        blame: [other],
      })
    if (!outside.includes(item.name)) continue
    if (!hardpoint?.text || hardpoint.key === 'internal') {
      report(name, `${quote(name.text)} is worn outside, and has no hardpoint.`, {fix: 'Name one after it.'})
      continue
    }
    // The game's own loadouts put several effects on one hardpoint.
    const first = isPackage || solid.includes(item.name) ? remember(taken, hardpoint.key, () => name) : name
    if (first !== name)
      report(hardpoint, `${quote(first.text)} is on ${quote(hardpoint.text)} already.`, {
        effect: 'Both are mounted there, one inside the other.',
        blame: [first],
      })
    const [wanted, classes = []] = [classOf(item), ship && classesOn(ship).get(hardpoint.key)]
    // An NPC may have a gun of any class. A hardpoint or a class that is unknown has a message of its own.
    const fits = ({key}: Token): boolean => (isPackage ? key === wanted : familyOf(key) === familyOf(wanted ?? ''))
    if (!ship?.has('hp_type') || !wanted || classes.some(fits) || (classes.length === 0 && !isPackage)) continue
    const known = wordsOf(model.world.settings, 'hardpoint_class')
    const isOnModel = model
      .contentsAt(ship.get('da_archetype'))
      ?.hardpoints.some((each) => sameName(each, hardpoint.text))
    if (isOnModel === false || ![wanted, ...classes.map(({key}) => key)].every((each) => known.includes(each))) continue
    report(
      hardpoint,
      `${quote(name.text)} is of the class ${quote(wanted)}, which ${quote(hardpoint.text)} of this ship does not take.`,
      {
        effect: isPackage ? 'A player who takes it off cannot put it back.' : undefined,
        fix:
          classes.length > 0
            ? `It takes ${listed(
                classes.slice(0, 4).map(({text}) => text),
                'or',
              )}.`
            : "The ship's `hp_type` lines do not list it.",
        blame: [
          ...ship.lines('hp_type'),
          ...removalsOf(model, 'ships', wanted),
          item.name === 'gun' ? item.get('hp_gun_type') : undefined,
        ],
      },
    )
  }
}

export const wrongMount = defineRule({
  id: 'wrong-mount',
  severity: 'warning',
  summary:
    'What a package or a loadout mounts outside has a hardpoint of its own, and one that takes its class. It has one engine and one power plant at most.',
  effect: 'It is not mounted as it should be.',
  examples: {
    ...differingIn('src/DATA/SHIPS/loadouts.ini', 'equip = lamp…', '', ', HpWeapon01'),
    beside: {'src/DATA/EQUIPMENT/equip.ini': lines('[Light]', 'nickname = lamp')},
  },
  reads: alsoReads(equipmentReads, modelReads, {
    equipment: {gun: 'hp_gun_type', shieldgenerator: 'hp_type'},
    loadouts: {loadout: 'archetype equip'},
    goods: {good: 'nickname hull ship addon'},
    ships: {ship: 'hp_type'},
  }),
  check(model, report) {
    const shipNamed = (name: Token | undefined): SectionRecord | undefined => definerOf(model, 'ship', name, ['ship'])
    for (const loadout of model.judged('loadouts', 'loadout'))
      checkMounts(loadout, shipNamed(loadout.get('archetype')), model, report)
    // No package of the base has a ship that the mod adds.
    const changesMounts = model
      .judged('ships', 'ship')
      .some(
        (ship) =>
          !model.concerns(ship) &&
          (model.concerns(...ship.lines('hp_type')) ||
            !!dataIn(ship.file as ScannedFile, 'cuts')?.some(([, , , key]) => key === 'hp_type')),
      )
    for (const good of model
      .judged('goods', 'good', ...(changesMounts ? ['ships'] : []))
      .filter((each) => each.has('addon')))
      checkMounts(good, shipNamed(definerOf(model, 'good', good.get('hull'), ['good'])?.get('ship')), model, report)
  },
})
