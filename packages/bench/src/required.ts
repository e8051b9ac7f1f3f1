import {rmSync} from 'node:fs'
import path from 'node:path'
import {writeNewFiles} from '@modwright/core/internal'
import {median, mod} from './measure.ts'
import {byStart, ms, row} from './report.ts'

/** A gun on sale, a text of the game's reworded, and a patch of a file that all the others patch too. */
function writeMod(root: string, index: number): void {
  const name = `mod${index}`
  writeNewFiles(path.join(root, name), {
    'mod.yaml': `name: ${name}\ngame: freelancer\n`,
    'src/own.things.yaml': `- Equipment: {nickname: ${name}_gun, like: li_gun01_mark01, name: Gun ${index}, sold_at: Li01_01_Base}\n`,
    'src/own.text.yaml': `${196_700 + index}: Place ${index}\n`,
    'src/DATA/EQUIPMENT/goods.ini.patch.yaml': `- edit: {Good: {}, nth: ${index + 1}}\n  set: {price: ${index + 1}}\n`,
  })
}

function firstBuild(retail: string, root: string, count: number): number {
  rmSync(root, {recursive: true, force: true})
  const indexes = [...Array(count).keys()]
  for (const index of indexes) writeMod(root, index)
  const requires = indexes.map((index) => `  mod${index}: ./mod${index}\n`).join('')
  writeNewFiles(root, {
    'mod.yaml': `name: pack\ngame: freelancer\nbase: ${JSON.stringify(retail)}\nrequires:\n${requires}`,
  })
  return median(3, () => {
    for (const name of ['dist', '.mod']) rmSync(path.join(root, name), {recursive: true, force: true})
    return mod('-C', root, 'build')
  }).milliseconds
}

/** Packs of small mods. */
export function required(retail: string, root: string): void {
  const [few, many] = [2, 20].map((count) => firstBuild(retail, root, count)) as [number, number]
  row('a pack of 20 small mods against one of 2, first build', `${ms(many)}, ${ms(few)}`, many / few, '× the time', 10)
  byStart('that pack, nothing changed', 5, 5, () => mod('-C', root, 'build'))
  const most = firstBuild(retail, root, 100)
  row('a pack of 100 against that of 20', ms(most), most / many, '× the time', 5)
}
