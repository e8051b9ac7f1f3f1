import {declaredKinds, type DeclaredKey, type GeneratorParts} from '@modwright/core/internal'
import {allKinds, describeValues, schemaFor, type KeySchema} from '@modwright/freelancer-model/internal'
import {generators} from '@modwright/freelancer-things'
import {constants, groupKeys} from '@modwright/plugin-thn/internal'
import {assetTags} from '../assets/tags.ts'

type Json = Record<string, unknown>

const folder = '.vscode/modwright'
const ref = (name: string): Json => ({$ref: `#/definitions/${name}`})
const map = (properties: Json): Json => ({type: 'object', properties})
const list = (items: Json): Json => ({type: 'array', items})
const named = (names: string[], each: Json = {}): Json => Object.fromEntries(names.map((name) => [name, each]))

/** The schemas offer and describe, and forbid nothing: judging is for `mod check`, which sees the whole mod. */
function keySchema(key: KeySchema): Json {
  const {values} = key
  const choices =
    values.length === 1 ? (values[0]?.choices ?? (values[0]?.type === 'flag' ? [true, false] : undefined)) : undefined
  return {
    description: describeValues(key),
    examples: choices,
  }
}

function sectionDefinitions(options: Record<string, unknown>): Json {
  const bodies = new Map<string, Json>()
  for (const kind of Object.keys(allKinds)) {
    for (const {name, keys} of schemaFor(options).of([kind]).sections.values()) {
      bodies.set(name, {
        ...Object.fromEntries([...keys.values()].map((key) => [key.name, keySchema(key)])),
        ...bodies.get(name),
      })
    }
  }
  const idOf = (name: string): string => `keys-${name.replaceAll(' ', '-')}`
  const sections = [...bodies.keys()].map((name) => [
    name,
    {anyOf: [ref(idOf(name)), list(ref(idOf(name))), {type: 'null'}]},
  ])
  return {
    ...Object.fromEntries([...bodies].map(([name, keys]) => [idOf(name), map(keys)])),
    section: map({
      ...Object.fromEntries(sections),
      ...named(['TradeLane', 'PatrolRoute', 'copy', 'from', 'set', 'when', 'sheet', 'as', 'nth']),
      each: {description: 'path of a table'},
      make: list(ref('section')),
    }),
    selector: {anyOf: [ref('section'), {type: 'string'}]},
    change: map({
      add: {anyOf: [ref('section'), list(ref('section'))]},
      ...named(['edit', 'copy', 'in', 'before', 'after'], ref('selector')),
      ...named([
        'remove',
        'set',
        'unset',
        'append',
        'add_values',
        'remove_values',
        'line',
        'each',
        'from',
        'when',
        'sheet',
        'as',
      ]),
      count: {examples: ['all']},
      make: list(ref('change')),
    }),
  }
}

function sceneSchema(): Json {
  const shared = named([...Object.keys(groupKeys), ...Object.values(groupKeys).flat(), 'rotate', 'flags'])
  const entity = map({
    ...shared,
    ...named([
      'entity_name',
      'template_name',
      'lt_grp',
      'srt_grp',
      'usr_flg',
      'look_at',
      'points',
      'closed',
      'placeholder',
    ]),
    type: {examples: Object.keys(constants.entity)},
    light: {examples: Object.keys(constants.light)},
  })
  const event = {
    properties: {
      ...shared,
      ...named([...Object.keys(constants.event), 'at', 'duration', 'target_part']),
      ease: {examples: ['linear', 'in', 'out', 'in-out']},
    },
  }
  return map({duration: {type: 'number'}, entities: {additionalProperties: entity, items: entity}, events: list(event)})
}

function declaredSchema({about, keys, many, choices, type}: DeclaredKey): Json {
  const one = keys
    ? {properties: Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, declaredSchema(key)]))}
    : {}
  return {
    description: about,
    examples: choices ?? (type === 'flag' ? [true, false] : undefined),
    ...one,
    items: many && keys ? one : undefined,
  }
}

function thingsSchema(plugins: readonly GeneratorParts[]): Json {
  const kinds = [...declaredKinds(generators, ...plugins).values()].map((kind) => [kind.name, declaredSchema(kind)])
  const item = map({...Object.fromEntries(kinds), ...named(['each', 'when', 'sheet', 'as']), make: list(ref('item'))})
  return {...list(ref('item')), definitions: {item}}
}

/** JSON Schemas for completion, and the setting by which the YAML extension of VS Code applies them. */
export function editorFiles(
  options: Record<string, unknown>,
  plugins: readonly GeneratorParts[] = [],
): Record<string, string> {
  const definitions = sectionDefinitions(options)
  const schemas: [name: string, glob: string, schema: Json][] = [
    ['ini', '**/*.ini.yaml', {...list(ref('section')), definitions}],
    ['patch', '**/*.ini.patch.yaml', list({$ref: 'ini.schema.json#/definitions/change'})],
    ['scene', '**/*.thn.yaml', sceneSchema()],
    ['things', '**/*.things.yaml', thingsSchema(plugins)],
  ]
  const settings = {
    'yaml.schemas': Object.fromEntries(schemas.map(([name, glob]) => [`./${folder}/${name}.schema.json`, glob])),
    'yaml.customTags': [
      'name',
      'card',
      'rdl',
      'text',
      'hash',
      'crc',
      'visit',
      'stats',
      ...assetTags,
      'global',
      'number',
      'nil',
    ].map((tag) => `!${tag} scalar`),
  }
  const draft = 'http://json-schema.org/draft-07/schema#'
  return {
    '.vscode/settings.json': `${JSON.stringify(settings, undefined, 2)}\n`,
    '.vscode/extensions.json': `${JSON.stringify({recommendations: ['redhat.vscode-yaml']})}\n`,
    ...Object.fromEntries(
      schemas.map(([name, , schema]) => [
        `${folder}/${name}.schema.json`,
        `${JSON.stringify({$schema: draft, ...schema})}\n`,
      ]),
    ),
  }
}
