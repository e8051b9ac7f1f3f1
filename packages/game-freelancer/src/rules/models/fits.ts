import {query, type ScannedFile} from '@modwright/core/internal'
import {
  alsoReads,
  checkOnAny,
  checkOnModel,
  dataIn,
  hullOf,
  modelReads,
  onceEach,
  propNamed,
  sectionsIn,
  siteOf,
  words,
  type Model,
  type Reads,
  type Report,
  type SectionRecord,
  type Token,
} from '@modwright/freelancer-model/internal'
import {once, pushTo} from '@modwright/source/internal'

type What = 'hardpoints' | 'animations' | 'parts'

/** By kind and section, the keys that name something on the section's own model. `key 2+` is the second value and all after. */
const onOwnModel: Record<What, [kind: string, section: string, keys: string][]> = {
  hardpoints: [
    [
      'ships',
      'ship',
      'hp_bay_surface, hp_bay_external, hp_tractor_source, shield_link 2+, hp_type 2+, docking_sphere 2',
    ],
    ['solar', 'solar', 'jump_out_hp, shield_link 2+, docking_sphere 2'],
    ['equipment', 'munition', 'hp_trail_parent'],
    ['equipment', 'thruster', 'hp_child, hp_particles'],
    ...words('gun minedropper countermeasuredropper shieldgenerator shield cargopod cloakingdevice').map(
      (section): [string, string, string] => ['equipment', section, 'hp_child'],
    ),
    ['bodyparts', 'accessory', 'hardpoint'],
  ],
  animations: [
    ['ships', 'ship', 'bay_door_anim'],
    ['solar', 'solar', 'open_anim, docking_sphere 4'],
    ['equipment', 'gun', 'use_animation'],
  ],
  parts: [],
}

const modelKey = (kind: string): string => (kind === 'bodyparts' ? 'mesh' : 'da_archetype')

function tokensOf(section: SectionRecord, keys: string): Token[] {
  return keys.split(', ').flatMap((each) => {
    const [key = '', position = '1'] = each.split(' ')
    const index = parseInt(position) - 1
    const named = section
      .lines(key)
      .flatMap((line) => line.tokens.slice(index, position.endsWith('+') ? undefined : index + 1))
    // Several classes mostly list the same hardpoint, and it is one mistake.
    return key === 'hp_type' ? [...new Map(named.map((token) => [token.key, token])).values()] : named
  })
}

/** The steps of a fuse that name something on the ship that burns. */
const fuseSteps: Record<What, [section: string, key: string][]> = {
  hardpoints: [
    ['start_effect', 'hardpoint'],
    ['destroy_hp_attachment', 'hardpoint'],
    ['impulse', 'hardpoint'],
    ['dump_cargo', 'origin_hardpoint'],
  ],
  parts: [
    ['destroy_group', 'group_name'],
    ['damage_group', 'group_name'],
  ],
  animations: [],
}

const hulls = [
  ['ships', 'ship'],
  ['solar', 'solar'],
] as const

/** The models of the ships and solars that have a fuse, themselves or in a part. */
const modelsByFuse = query((model: Model) => {
  const models = new Map<string, (Token | undefined)[]>()
  for (const {head, members} of hulls.flatMap(([kind, name]) => model.groups(kind, `${name} collisiongroup`)))
    for (const fuse of [head, ...members].flatMap((each) => each.all('fuse')))
      pushTo(models, fuse.key, head.get('da_archetype'))
  return models
})

/** One fuse serves many ships, so a name is wrong only if none of them has it. */
function checkFuses(model: Model, what: What, report: Report): void {
  const steps = new Map(fuseSteps[what])
  for (const {head, members} of steps.size > 0 ? model.judgedGroups('fuses', ['fuse', ...steps.keys()].join(' ')) : [])
    for (const name of members.flatMap((step) => step.all(steps.get(step.name) ?? '')))
      if (model.concerns(name) && !/^(random|root)$/.test(name.key))
        checkOnAny(
          model,
          modelsByFuse(model).get(head.get('name')?.key ?? '') ?? [],
          what,
          name,
          (at, problem, details) =>
            // Which of its ships comes first is chance.
            report(at, problem, {...details, subject: `${head.get('name')?.key} ${name.key}`}),
        )
}

/** The models of a room's set and props. */
function modelsOfRoom(model: Model, room: ScannedFile): (Token | undefined)[] {
  const info = sectionsIn(room, 'room_info')[0]
  const paths = [info?.get('set_script'), ...(info?.lines('scene').map(({tokens}) => tokens.at(-1)) ?? [])]
  return paths.flatMap((path) => {
    const scene = model.fileAt(path)
    if (!scene || !dataIn(scene, 'markers')) return [undefined]
    return Object.entries(scene.references('name', true)).flatMap(([key, {names}]) => {
      const site = siteOf(key)
      const set = site.to === 'name' ? (site.sets[0] ?? '') : ''
      return names.flatMap((name) =>
        /^(roomModel|prop)$/.test(set)
          ? [propNamed(model, set, name.toLowerCase())]
          : /^(ship|solar)$/.test(set)
            ? [hullOf(model, {key: name.toLowerCase()})]
            : [],
      )
    })
  })
}

const inRooms: Record<What, [section: string, key: string][]> = {
  hardpoints: [
    ['flashlightset', 'hardpoint'],
    ['flashlightline', 'hardpoint'],
  ],
  animations: [
    ['room_info', 'animation'],
    ['room_info', 'animation_oneshot'],
  ],
  parts: [],
}

function checkRooms(model: Model, what: What, report: Report): void {
  for (const room of model.subjects('room')) {
    const names = inRooms[what].flatMap(([section, key]) => sectionsIn(room, section).flatMap((each) => each.all(key)))
    const models = once(() => modelsOfRoom(model, room))
    // A room whose set has no such animation just stands still.
    const note: Report = (at, problem, details) =>
      report(at, problem, {...details, severity: what === 'animations' ? 'note' : undefined})
    for (const name of names) if (model.concerns(name)) checkOnAny(model, models(), what, name, note)
  }
}

export function fitReads(what: What): Reads {
  const own = onOwnModel[what].map(([kind, section, keys]) => ({
    [kind]: {[section]: `${modelKey(kind)} ${keys.replace(/[,\d+]+( |$)/g, ' ')}`},
  }))
  return alsoReads(
    modelReads,
    ...own,
    ...hulls.map(([kind, name]) => ({[kind]: {[name]: 'fuse', collisiongroup: 'fuse'}})),
    {fuses: {fuse: 'name', ...Object.fromEntries(fuseSteps[what])}},
    {room: {room_info: 'set_script scene'}, petaldb: {objecttable: 'room prop cart'}},
    ...inRooms[what].map(([section, key]) => ({room: {[section]: key}})),
  )
}

/** Holds each name that a section, a fuse or a room has against the model that it ends up on. */
export function checkFits(model: Model, what: What, report: Report): void {
  for (const [kind, name, keys] of onOwnModel[what])
    for (const section of model.judged(kind, name, 'model'))
      for (const token of tokensOf(section, keys))
        checkOnModel(model, section.get(modelKey(kind)), what, token, kind === 'equipment' ? onceEach(report) : report)
  checkFuses(model, what, report)
  checkRooms(model, what, report)
}
