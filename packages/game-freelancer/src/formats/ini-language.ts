import {parseWith, type Job} from '@modwright/core/internal'
import {biniParse} from '@modwright/plugin-bini'
import {
  applyPatch,
  iniGame,
  iniParse,
  iniYamlParse,
  sectionsBeside,
  type IniRoot,
  type PatchOptions,
} from '@modwright/plugin-ini/internal'
import {belongingIn, schemaFor, valueAt, valuesOf} from '../schema/schema.ts'
import {impliedByLike} from '../shorthand/like.ts'
import {formOf} from './ini-source.ts'

export const parsers = {text: iniParse, bini: biniParse, yaml: iniYamlParse}

/** What copies and expressions need to know of this game. */
export function languageOf(job: Job): PatchOptions {
  const schema = schemaFor(job.settings.options)
  const kind = schema.of(job.kinds)
  const isLoaded = kind.sections.size > 0
  return {
    belongsTo:
      isLoaded || job.sources[1] ? belongingIn(kind) : belongingIn(schema.of(['ships', 'solar', 'mbases', 'fuses'])),
    isInteger(section, entry, index) {
      const name = entry.key.toLowerCase()
      const keys = isLoaded
        ? [kind.sections.get(section.toLowerCase())?.keys.get(name) ?? []].flat()
        : schema.keysNamed(name)
      return keys.length > 0 && keys.every((key) => valueAt(valuesOf(key, entry.values), index)?.type === 'int')
    },
    sectionsOf: sectionsBeside(job, (other) => readOther(other, job.kinds)),
    implied: (selector) => impliedByLike(selector, job, readOther),
  }
}

/** Another file with its patch, but without the mod's plugins. */
function readOther(job: Job, kinds: readonly string[]): IniRoot | undefined {
  const [source, patch] = [job.source(), job.patch()]
  const language = {...languageOf(job), belongsTo: belongingIn(schemaFor(job.settings.options).of(kinds))}
  const root = source && parseWith<IniRoot>([[iniGame, language], parsers[formOf(job)]], source)
  return patch ? applyPatch(root, patch, language) : root
}
