import {mkdirSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {statOf} from './disk/stamp.ts'
import {Fault} from './fault.ts'
import type {Game} from './game.ts'

export function modNameFor(folder: string): string {
  const plain = path.basename(folder).normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
  return plain.replace(/[^a-z0-9_]+/g, '-').replace(/^[-_]+|-+$/g, '') || 'my-mod'
}

/** The files at the root of every project. */
export function projectFiles(root: string, gameName: string, base: string[]): Record<string, string> {
  const quoted = base.map((folder) => `'${folder.split(path.sep).join('/').replaceAll("'", "''")}'`)
  return {
    'mod.yaml': `name: ${modNameFor(root)}\nversion: 0.1.0\ngame: ${gameName}\n`,
    'mod.local.yaml': [
      '# Settings for this computer only; git ignores this file.',
      '# The base is your copy of the game. It is only read.',
      quoted.length > 0
        ? `base: ${quoted.length > 1 ? `[${quoted.join(', ')}]` : quoted[0]}`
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
export function createProject(root: string, gameName: string, game: Game, base: string | undefined): string[] {
  if (base !== undefined && !statOf(base)?.isDirectory()) throw new Fault(`The base ${base} does not exist.`)
  const files = Object.entries({...projectFiles(root, gameName, base ? [base] : []), ...game.starter})
  const present = files.filter(([name]) => statOf(path.join(root, name)))
  const inTheWay = present.find(([name]) => !name.startsWith('.'))
  if (inTheWay) throw new Fault(`${path.join(root, inTheWay[0])} already exists. Choose another folder.`)
  const fresh = files.filter((file) => !present.includes(file))
  for (const [name, content] of fresh) {
    mkdirSync(path.dirname(path.join(root, name)), {recursive: true})
    writeFileSync(path.join(root, name), content, {flag: 'wx'})
  }
  return fresh.map(([name]) => name)
}
