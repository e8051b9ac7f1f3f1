import path from 'node:path'
import {
  DiskIndex,
  loadProject,
  namePattern,
  statOf,
  versionPattern,
  writeAtomically,
  writeNewFiles,
  type Game,
  type Header,
  type NewFiles,
} from '@modwright/core/internal'
import {Fault, quotedYaml, withPathHint, yamlScalar} from '@modwright/source/internal'

export function modNameFor(folder: string): string {
  const plain = path.basename(folder).normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
  const name = plain.replace(/[^a-z0-9_]+/g, '-').replace(/^[-_]+|-+$/g, '')
  return namePattern.test(name) ? name : 'my-mod'
}

/** The files at the root of every project. */
export function projectFiles(
  root: string,
  gameName: string,
  base: string[],
  header: Header = {},
): Record<string, string> {
  const {version = '', author, description, codepage, ini, options, more = ''} = header
  const keys = {
    name: modNameFor(root),
    version: versionPattern.test(version) ? version : '0.1.0',
    game: gameName,
    codepage,
    ini,
    author,
    description,
    ...options,
  }
  const layers = base.map((folder) => quotedYaml(folder.split(path.sep).join('/')))
  return {
    'mod.yaml':
      Object.entries(keys)
        .map(([key, value]) => (value ? `${key}: ${yamlScalar(value.replaceAll('\r', ''))}\n` : ''))
        .join('') + more,
    'mod.local.yaml': [
      '# Settings for this computer only; git ignores this file.',
      '# The base is your copy of the game. It is only read.',
      layers.length > 0
        ? `base: ${layers.length > 1 ? `[${layers.join(', ')}]` : layers[0]}`
        : `# base: C:/Games/${gameName}`,
      '',
    ].join('\n'),
    '.gitignore': '/dist/\n/release/\n/.mod/\n/mod.local.yaml\n',
    '.gitattributes': [
      '# Line ends stay as they are, so that every clone builds the same bytes.',
      '* -text',
      '# Two branches that both add texts keep the lines of both.',
      'mod.lock merge=union',
      '',
    ].join('\n'),
  }
}

/** Writes a small mod that builds, and gives its files. It overwrites nothing. */
export function createProject(
  root: string,
  gameName: string,
  game: Game,
  base: string | undefined,
  more: NewFiles = {},
  /** For a pack, which has no sources. */
  requires?: string,
): string[] {
  if (base !== undefined && !statOf(base)?.isDirectory())
    throw new Fault(withPathHint(`The base ${base} does not exist.`, base))
  const files = Object.entries({
    ...projectFiles(root, gameName, base ? [base] : [], {options: game.starterOptions, more: requires}),
    ...(requires === undefined ? {...game.starter, ...game.editorFiles?.({})} : {}),
    ...more,
  })
  const present = files.filter(([name]) => statOf(path.join(root, name)))
  const inTheWay = present.find(([name]) => !name.startsWith('.'))
  if (inTheWay) throw new Fault(`${path.join(root, inTheWay[0])} already exists. Choose another folder.`)
  const fresh = files.filter((file) => !present.includes(file))
  writeNewFiles(root, Object.fromEntries(fresh))
  return fresh.map(([name]) => name)
}

/** Writes the schemas anew, with the mod's own keys in them. The editor's settings are the author's once they exist. */
export async function writeEditorFiles(root: string, games: Record<string, URL | string>): Promise<string[]> {
  const {config, messages} = await loadProject(root, games, {}, new DiskIndex())
  if (!config) throw Fault.of(messages)
  const files = Object.entries(config.game.editorFiles?.(config.settings.options, config.game.plugins) ?? {})
  const ours = files.filter(([name]) => name.endsWith('.schema.json') || !statOf(path.join(root, name)))
  for (const [name, content] of ours) writeAtomically(path.join(root, name), content)
  return ours.map(([name]) => name)
}
