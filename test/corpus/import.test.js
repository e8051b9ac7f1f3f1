import {cardBytes, sceneAsRun} from './engine.js'
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {isDeepStrictEqual} from 'node:util'

import {describe, expect, test} from 'vitest'
import {frcParse} from '../../packages/plugin-dll/dist/index.js'

import {filesIn, folderWith} from '../folders.js'
import {parseWith, readDll, readIni} from '../formats.js'
import {run} from '../mods.js'
import {bmod, corpus, original, projectOf} from './corpus.js'

describe.runIf(corpus)('importing', () => {
  test('the corpus loses no value, text, id or comment', () => {
    const root = folderWith()
    expect([run(root, ['import', bmod, '.']).status, run(root, ['build']).status]).toEqual([0, 0])
    expect(filesIn(path.join(root, 'dist'))).toEqual(filesIn(bmod))
    const readers = {'.ini': readIni, '.thn': sceneAsRun, '.dll': (bytes) => [readDll(bytes), cardBytes(bytes)]}
    const differing = filesIn(bmod).filter((name) => {
      const read = readers[path.extname(name).toLowerCase()] ?? ((bytes) => bytes)
      return !isDeepStrictEqual(read(readFileSync(path.join(root, 'dist', name))), read(original(name)))
    })
    expect(differing).toEqual([])

    const ascii = (text) => text.replace(/[^!-~]/g, '')
    const lost = filesIn(path.join(root, 'src')).flatMap((name) => {
      const mark = {ini: /^(?!\s*\[;).*?;(.*)/gm, thn: /--(.*)/g}[/\.(ini|thn)\.yaml$/i.exec(name)?.[1].toLowerCase()]
      const text = mark ? original(name.slice(0, -5)).toString('latin1') : 'BINI'
      const yaml = /^(BINI|\x1bLua)/.test(text) ? undefined : ascii(readFileSync(path.join(root, 'src', name), 'utf8'))
      return yaml
        ? [...text.matchAll(mark)]
            .filter(([, comment]) => !yaml.includes(`#${ascii(comment)}`))
            .map(([line]) => `${name}: ${line}`)
        : []
    })
    expect(lost).toEqual([])
  }, 300_000)

  test('the eight .frc files compile, mostly to what the original compiler made', () => {
    const root = projectOf('text-strings-revision', `base: ${JSON.stringify(bmod)}`)
    expect([run(root, ['check', '--update-baseline']).status, run(root, ['build']).status]).toEqual([0, 0])
    const dlls = filesIn(path.join(root, 'dist')).filter((name) => name.endsWith('.dll'))
    const identical = dlls
      .filter((name) => !/server/.test(name))
      .flatMap((name) => {
        const made = readDll(original(name))
        const source = readFileSync(
          path.join(corpus, 'text-strings-revision', path.basename(name).toLowerCase().replace('.dll', '.frc')),
        )
        const built = readDll(readFileSync(path.join(root, 'dist', name)))
        return parseWith(frcParse, source).tree.children.filter(
          ({type, id}) => built[type][id % 65536] === made[type][id % 65536],
        )
      })
    expect([dlls.length, identical.length]).toEqual([8, 14_765])
  })

  test('post-game-plus has each edit applied or reported, and infocard-import.xml becomes a DLL', () => {
    const root = folderWith()
    const {messages} = JSON.parse(
      run(root, ['import', path.join(corpus, 'post-game-plus'), 'new', '--base', bmod, '--format', 'json']).stdout,
    )
    // Its planet has no death zone, and its outpost has no place for jobs and no traffic.
    expect(messages).toMatchObject([
      {rule: 'incomplete-thing'},
      {rule: 'incomplete-thing'},
      {rule: 'usual-part-missing'},
      {rule: 'unapplied-edit', file: 'st03.xml', line: 3},
    ])
    expect(run(root, ['-C', 'new', 'build']).status).toBe(0)
    expect(Object.values(readDll(readFileSync(path.join(root, 'new/dist/EXE/new.dll'))).name)).toEqual([
      'Planet Akita',
      'Towada Outpost',
      'Nampo Cloud',
    ])
    run(root, ['convert', path.join(bmod, 'infocard-import.xml'), 'a.dll'])
    expect(readDll(readFileSync(path.join(root, 'a.dll'))).name[2]).toBe('Brave')
  })
})
