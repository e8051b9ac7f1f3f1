import {readFileSync} from 'node:fs'
import path from 'node:path'
import {readVersionedJson, sha256Of, unpack, type Built} from '@modwright/core/internal'
import {decodeText, Fault} from '@modwright/source/internal'
import {writeZip, type Entries} from '../archive/write-zip.ts'
import {baseSumsFor, manifestFormat, manifestOf, sumsOf, type Sums} from './manifest.ts'
import {archivesOf, inLanguage, stageRelease} from './release.ts'

export interface Difference {
  file: string
  /** Completes a sentence about the file. */
  how: string
}

function compare(released: Sums, rebuilt: Sums, prefix = ''): Difference[] {
  return [...new Set([...Object.keys(released), ...Object.keys(rebuilt)])]
    .filter((file) => released[file] !== rebuilt[file])
    .sort()
    .map((file) => {
      const how = !rebuilt[file] ? 'is only in the release' : !released[file] ? 'is only in the rebuild' : 'differs'
      return {file, how: prefix + how}
    })
}

function readManifest(file: string): {tool: unknown; vars: unknown; files: Sums; base: Sums; requires: Sums} {
  const {tool, vars, files, base, requires} = readVersionedJson(file, manifestFormat)
  if (!(files instanceof Object && base instanceof Object)) throw new Fault(`${file} is not the manifest of a release.`)
  const mods = (Array.isArray(requires) ? requires : []) as ({name?: string; hash?: string} | null)[]
  return {
    tool,
    vars,
    files: files as Sums,
    base: base as Sums,
    requires: Object.fromEntries(mods.map((each) => [String(each?.name), String(each?.hash)])),
  }
}

async function verifyArchive(built: Built, file: string): Promise<Difference[]> {
  const archives = await archivesOf(built)
  const ending = [...archives.keys()].findLast((each) => file.toLowerCase().endsWith(`.${each}`))
  const entries = archives.get(ending ?? 'zip') as Entries
  const [rebuilt, folder] = [built.staging.reserve(), built.staging.reserve()]
  await writeZip(rebuilt, entries)
  if (sha256Of(rebuilt) === sha256Of(file)) return []
  const names = await unpack(file, folder)
  const differences = compare(sumsOf(names.map((name) => [name, path.join(folder, name)])), sumsOf(entries))
  return differences.length > 0
    ? differences
    : [{file: path.basename(file), how: 'has the same files, packed differently'}]
}

/** How a released archive, manifest or SHA256SUMS differs from what the sources give now. */
export async function verifyRelease(built: Built, tool: string, file: string): Promise<Difference[]> {
  if (/SHA256SUMS(\.txt)?$/i.test(file)) {
    const lines = [...decodeText(readFileSync(file)).text.matchAll(/^\s*([0-9a-f]{64}) [ *](.*\S)/gim)]
    const released = Object.fromEntries(lines.map(([, sum = '', name = '']) => [name, sum.toLowerCase()]))
    return compare(released, sumsOf((await stageRelease(built, tool)).filter(([name]) => name !== 'SHA256SUMS')))
  }
  const isIn = (code: string): boolean =>
    /\.json$/i.test(file)
      ? readVersionedJson(file, manifestFormat).language === code
      : path.basename(file).toLowerCase().includes(`-${code.toLowerCase()}.`)
  const language = built.languages.find(isIn)
  if (language !== undefined) return inLanguage(built, language, (other) => verifyRelease(other, tool, file))
  if (!/\.json$/i.test(file)) return verifyArchive(built, file)
  const [released, rebuilt] = [readManifest(file), manifestOf(built, tool)]
  const differences = [
    ...compare(
      released.requires,
      Object.fromEntries(built.config.required.map(({mod, hash}) => [mod.name, hash])),
      'is a required mod that ',
    ),
    ...compare(released.files, rebuilt.files),
    ...compare(released.base, {...rebuilt.base, ...baseSumsFor(built, released.base)}, 'of the base '),
  ]
  const set = Object.entries(released.vars ?? {}).filter(
    ([name, value]) => built.config.settings.vars?.[name] !== value,
  )
  if (differences.length > 0 && set.length > 0)
    differences.push({
      file: path.basename(file),
      how: `was made with ${set.map((pair) => `--set ${pair.join('=')}`).join(' ')}`,
    })
  if (differences.length === 0 || released.tool === tool) return differences
  return [...differences, {file: path.basename(file), how: `was made by Modwright ${String(released.tool)}`}]
}
