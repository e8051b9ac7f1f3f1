import {readFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {isBlank, quote, shape, type YamlNode} from '@modwright/source/internal'
import {findIgnoringCase, realPath} from '../disk/paths.ts'
import type {ProjectFile} from '../disk/project-file.ts'
import {hashOf, statOf} from '../disk/stamp.ts'
import type {PluginRef} from '../game/settings.ts'

export interface FoundPlugin extends PluginRef {
  files: string[]
}

const lockFiles = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock']

function plain(node: YamlNode): unknown {
  if (node.kind === 'list') return node.items.map(plain)
  if (node.kind === 'map') return Object.fromEntries(node.pairs.map(({key, value}) => [key.text, plain(value)]))
  if (isBlank(node)) return null
  return !node.quoted && /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(node.text) ? JSON.parse(node.text) : node.text
}

export const isCode = (file: string): boolean => /\.[cm]?[jt]s$/.test(file)

/** A module, and every file that a relative path in it leads to, whether it imports that or reads it. */
function filesOf(entry: string): string[] {
  const files = new Set([entry])
  for (const file of files) {
    const code = isCode(file) ? readFileSync(file, 'utf8') : ''
    for (const [, , named = ''] of code.matchAll(/(['"`])(\.\.?\/[^'"`\n]*)\1/g)) {
      const tried = ['', '.js', '.json', '/index.js'].map((ending) => path.resolve(path.dirname(file), named + ending))
      const found = tried.find((each) => statOf(each)?.isFile())
      if (found) files.add(realPath(found))
    }
  }
  return [...files]
}

const isLocal = (name: string): boolean => /^\.\.?[\\/]/.test(name) || path.isAbsolute(name)

async function entryOf(root: string, name: string): Promise<string | undefined> {
  try {
    if (isLocal(name)) return findIgnoringCase(path.resolve(root, name.replaceAll('\\', '/')))
    const {resolve} = await import('import-meta-resolve')
    return fileURLToPath(resolve(name, pathToFileURL(path.join(root, 'mod.yaml')).href))
  } catch {
    return undefined
  }
}

const named = shape.placed(shape.text)
const withOptions = shape.fields({use: named, options: shape.anything, files: shape.listOf(shape.text)}, ['use'])
const item: typeof withOptions = (node, complain) =>
  node.kind === 'scalar' ? {use: named(node, complain)} : withOptions(node, complain)

export function pluginsNodeOf({tree}: ProjectFile): YamlNode | undefined {
  const node = tree?.kind === 'map' ? tree.pairs.find(({key}) => /^plugins$/i.test(key.text))?.value : undefined
  return node && !isBlank(node) ? node : undefined
}

/** Reads `plugins:`. `sought` has every file that an edit could change or fix a plugin in. */
export async function findPlugins(
  root: string,
  file: ProjectFile,
): Promise<{plugins: FoundPlugin[]; sought: string[]}> {
  const node = pluginsNodeOf(file)
  const plugins: FoundPlugin[] = []
  const sought: string[] = []
  for (const {use, options, files: globs} of (node && shape.listOf(item)(node, file.complain)) ?? []) {
    if (!use) continue
    const {value: name, place} = use
    const entry = await entryOf(root, name)
    if (entry === undefined || !statOf(entry)?.isFile()) {
      const fix = isLocal(name)
        ? 'The path counts from the folder of mod.yaml.'
        : `Run \`npm install ${name}\` beside mod.yaml. For a file of your own, write ./${name}.`
      file.complain(place, `There is no plugin ${quote(name)}.`, fix)
      if (isLocal(name)) sought.push(path.resolve(root, name))
      continue
    }
    const files = filesOf(realPath(entry))
    const manifests = [...lockFiles, `node_modules/${name}/package.json`].map((each) => path.join(root, each))
    const hashes = [...files, ...manifests].map((each) => statOf(each)?.isFile() && hashOf(readFileSync(each)))
    const url = pathToFileURL(realPath(entry)).href
    plugins.push({
      name,
      url,
      version: hashOf(hashes.join()),
      options: (options && plain(options)) ?? undefined,
      globs,
      files,
      place,
    })
    sought.push(...files)
  }
  return {plugins, sought}
}
