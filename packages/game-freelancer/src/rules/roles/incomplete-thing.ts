import {query} from '@modwright/core/internal'
import {
  addLines,
  byKey,
  causesOf,
  describedRoles,
  filesWith,
  habitsOf,
  howCommon,
  isLinked,
  lackOf,
  readable,
  thingsIn,
  type Model,
  type Part,
  type Report,
  type Role,
  type SectionRecord,
} from '@modwright/freelancer-model/internal'
import {quote, remember} from '@modwright/source/internal'
import {differingIn} from '../example-files.ts'
import {defineRule, type FreelancerRule} from '../rule.ts'

/** The roles that link has keys or parts to look at for. */
const linkedRoles = describedRoles().filter((role) => isLinked(role) || role.parts)

function checkKeys(model: Model, thing: SectionRecord, roles: Role[], isNeeded: boolean, report: Report): void {
  const lack = lackOf(roles, readable(thing), isNeeded)
  if (!lack) return
  const keys = {[roles[0]?.kind ?? '']: {[thing.name]: lack.lines.map(([key]) => key.toLowerCase()).join(' ')}}
  report(thing, lack.problem, {
    effect: lack.effect,
    fix: addLines(lack.lines),
    blame: thing.file.owns(thing.place) ? [] : roles.flatMap((role) => causesOf(model, thing, role, keys)),
  })
}

function checkPart(model: Model, thing: SectionRecord, role: Role, [id, part]: [string, Part], report: Report): void {
  if (!model.concerns(thing) && causesOf(model, thing, role, part.reads).length === 0) return
  if (part.isThere(thing, model) !== false) return
  const {count = 0, parts} = habitsOf(role) ?? {}
  const common = howCommon(...(parts?.[id] ?? [0, 0]), count, role.plural)
  const name = model.concerns(thing) ? undefined : thing.get('nickname')
  report(thing, `${name ? `The ${role.name} ${quote(name.text)}` : `This ${role.name}`} has no ${part.what}.`, {
    subject: `${role.name} ${id}`,
    effect: [part.effect, common].filter(Boolean).join(' '),
    suggest: () => part.fix(thing, model),
    blame: thing.file.owns(thing.place) ? [] : causesOf(model, thing, role, part.reads),
    onceFor: `${thing.file.unit.key} ${thing.order} ${id}`,
  })
}

const seesAll = query((model: Model, {reads}: Part) => model.certainty.hasAll(...Object.keys(reads)))

/** Judges either what has a known effect or what is only a habit. */
function lacking(isNeeded: boolean): Pick<FreelancerRule, 'each'> {
  const partsOf = (role: Role): [string, Part][] =>
    Object.entries(role.parts ?? {}).filter(([, {effect}]) => !!effect === isNeeded)
  const roles = linkedRoles.filter((role) => isLinked(role) || partsOf(role).length > 0)
  return {
    each: {
      files: (model) => filesWith(model, roles),
      check(file, model, report) {
        const byThing = new Map<number, [SectionRecord, Role[]]>()
        for (const role of roles.filter(({kind}) => file.kinds.includes(kind))) {
          const parts = partsOf(role).filter(([, part]) => seesAll(model, part))
          for (const thing of thingsIn(model, file, role)) {
            if (isLinked(role)) remember(byThing, thing.order, (): [SectionRecord, Role[]] => [thing, []])[1].push(role)
            for (const part of parts) checkPart(model, thing, role, part, report)
          }
        }
        for (const [thing, its] of byThing.values()) checkKeys(model, thing, its, isNeeded, report)
      },
    },
  }
}

const evidence = (isNeeded: boolean): string[] =>
  describedRoles().flatMap((role) => {
    const keys = isNeeded ? [...byKey(role.needs).keys()].map((key) => `\`${key}\``) : []
    const parts = Object.values(role.parts ?? {}).flatMap(({what, effect}) =>
      !!effect === isNeeded ? what.replace(/[:,] .*/, '') : [],
    )
    return keys.length + parts.length > 0 ? `${role.name}: ${[...keys, ...parts].join(', ')}.` : []
  })

export const incompleteThing = defineRule({
  id: 'incomplete-thing',
  severity: 'warning',
  summary: 'A thing has the keys, and the parts in other files, that one of its sort needs to work.',
  effect: 'The message says what goes wrong, how many such things of the game have it, and which lines to add.',
  evidence: evidence(true),
  examples: differingIn(
    'src/DATA/UNIVERSE/SYSTEMS/LI01/li01.ini.patch.yaml',
    '- add: {Zone: {nickname: Zone_Li01_pop, shape: SPHERE, size: 4000, …encounter: [area_scout, 1, 1], faction: [li_p_grp, 1]}}',
    '',
    'density: 8, ',
  ),
  ...lacking(true),
})

export const usualPartMissing = defineRule({
  id: 'usual-part-missing',
  severity: 'note',
  summary:
    'A thing has what all or nearly all of its sort have in the retail game, though nobody knows of any harm without it.',
  effect: 'It may work all the same.',
  evidence: [
    'Each key that all things of a sort have in the retail game, and nearly all in a large mod.',
    ...evidence(false),
  ],
  examples: differingIn(
    'src/DATA/EQUIPMENT/equip.ini.patch.yaml',
    '- add: {Motor: {nickname: booster, lifetime: 2, accel: 40…}}',
    '',
    ', delay: 0',
  ),
  ...lacking(false),
})
