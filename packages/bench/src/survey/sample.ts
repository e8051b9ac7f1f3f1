import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {Session, worldOf} from '@modwright/core/internal'
import {
  allKinds,
  allSectionsIn,
  eachSceneNumber,
  hasRole,
  modelOf,
  readScene,
  rolesFor,
  sectionsIn,
  type Model,
  type Role,
  type SectionRecord,
} from '@modwright/freelancer-model/internal'
import {freelancer} from '@modwright/game-freelancer'
import {readTape as readSceneTape} from '@modwright/plugin-thn/internal'
import {pushTo, remember, sameName} from '@modwright/source/internal'

/** The things of one role in one game. */
export interface Things {
  role: Role
  model: Model
  things: readonly SectionRecord[]
  /** For the role of a file, each file as the set of its sections. */
  keySets: Set<string>[]
}

/** A whole game, read in place as if it were a mod. */
export async function openGame(folder: string): Promise<Model> {
  const root = mkdtempSync(path.join(tmpdir(), 'modwright-survey-'))
  writeFileSync(path.join(root, 'mod.yaml'), `name: survey\ngame: freelancer\nsrc: ${JSON.stringify(folder)}\n`)
  const session = new Session({root, games: {freelancer}, jobs: 1, cache: false})
  try {
    return modelOf((await worldOf(session)).world, true)
  } finally {
    await session.close()
    rmSync(root, {recursive: true})
  }
}

export const allRoles = (): Role[] =>
  Object.entries(allKinds).flatMap(([kind, sections]) =>
    [undefined, ...Object.keys(sections)].flatMap((name) => rolesFor(kind, name?.toLowerCase())),
  )

export function sampleOf(model: Model, role: Role): Things {
  const files = model.files(role.kind).map((file) => allSectionsIn(file))
  if (role.section === undefined)
    return {
      role,
      model,
      things: [],
      keySets: files.filter(({length}) => length > 0).map((all) => new Set(all.map(({name}) => `[${name}]`))),
    }
  // Those from the facts know their place among the others, which a role may ask for.
  const all = model.files(role.kind).flatMap((file) => sectionsIn(file, role.section))
  const things = all.filter((thing) => thing.node.children.length > 0 && hasRole(model, thing, role))
  const keySets = things.map(({node}) => new Set(node.children.map(({key}) => key.toLowerCase())))
  return {role, model, things, keySets: keySets.filter((keys) => !keys.has('inherit'))}
}

/** The values of each line of a key, by thing. */
export const rowsOf = ({things}: Things, key: string): string[][][] =>
  things.map(({node}) => node.children.filter((entry) => sameName(entry.key, key)).map(({values}) => values))

/** By id and key, the numbers of all compiled scenes. */
export function sceneNumbers(model: Model): Map<string, Map<string, number[]>> {
  const numbers = new Map<string, Map<string, number[]>>()
  for (const {unit} of model.files('scene')) {
    const tape = unit.source && readSceneTape(readFileSync(unit.source.file))
    if (tape)
      eachSceneNumber(readScene(tape), (id, key, row) =>
        pushTo(
          remember(numbers, id, () => new Map<string, number[]>()),
          key,
          tape.number(row) ?? 0,
        ),
      )
  }
  return numbers
}

export function tally<Item>(items: Iterable<Item>): [Item, number][] {
  const counts = new Map<Item, number>()
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1)
  return [...counts].sort((left, right) => right[1] - left[1])
}
