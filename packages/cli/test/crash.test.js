import {chmodSync, existsSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {corpus, retail} from '../../../test/corpus/corpus.js'
import {folderWith, write} from '../../../test/folders.js'
import {savedAs} from '../../../test/formats.js'
import {config, modFolder, run} from '../../../test/mods.js'

const from = 'E:\\FL\\Scratch\\Source\\Common\\Systems.cpp(3059) : '
// The retail game's initialworld.ini has this hash, with its nickname in a comment beside it.
const gate = {nickname: 'Li01_to_Li05', hash: 2293678337}
const system = 'src/DATA/UNIVERSE/SYSTEMS/LI01/li01.ini.patch.yaml'
const withGate = {[system]: `- add:\n    Object: {nickname: ${gate.nickname}, archetype: rock, ids_name: !name Gate}\n`}
const noEquipment = {
  'src/DATA/EQUIPMENT/goods.ini.patch.yaml':
    '# mod-ignore needed-part\n- add: {Good: {nickname: tea, category: commodity, price: 1}}\n',
}

function notesOn(files, ...lines) {
  const root = modFolder({...files, 'FLSpew.txt': lines.map((line) => `${from}${line}\r\n`).join('')})
  return JSON.parse(run(root, ['log', 'FLSpew.txt', '--format', 'json']).stdout).lines.flatMap(({notes}) => notes)
}

describe('mod log', () => {
  test.each([gate.hash, gate.hash | 0, `0X${gate.hash.toString(16).toUpperCase()}`])(
    'gives %s its name and line',
    (hash) => {
      expect(notesOn(withGate, `*** ERROR: ArchDB::Get(${hash}) failed`)).toEqual([
        `${hash} is [Object] Li01_to_Li05 (Gate), at ${system}:2.`,
      ])
    },
  )

  test('finds who still names what nothing defines', () => {
    const files = {
      [system]: `- edit: {Object: {nickname: Li01_01}}\n  set: {parent: ${gate.nickname}, archetype: ${gate.nickname}}\n`,
    }
    expect(notesOn(files, `ArchDB::Get(${gate.hash}) failed`)).toEqual([
      expect.stringMatching(/is `Li01_to_Li05`, which nothing defines. It is still named at .*li01.ini.patch.yaml:2/),
    ])
  })

  test('knows what the mod has removed, and what it once had', () => {
    const files = {
      'src/DATA/UNIVERSE/universe.ini.patch.yaml': '- remove: {System: {nickname: Li01}}',
      'mod.lock': 'format: 1\nids:\n  Object/li01_to_li05/ids_name: 131073\n',
    }
    expect(notesOn(files, 'get_system(Li01) failed.', `get_base(${gate.hash}) failed.`)).toEqual([
      expect.stringMatching(/the mod has taken out of DATA\/UNIVERSE\/universe.ini. It is still named at /),
      expect.stringMatching(/`li01_to_li05`, which the mod had once.*saved game/),
    ])
  })

  test('gives an id its text', () => {
    expect(notesOn({}, 'No string 65537')).toEqual([
      expect.stringMatching(/^65537 is the text `Fort Bush`, at DATA\/UNIVERSE/),
    ])
  })

  test('drops the noise, counts repeats and keeps the rest, however the file is saved', () => {
    const lines = [
      'ArchDB::Get(0) failed',
      'Something new, 12',
      'D3DERR_INVALIDCALL',
      'Voice message 0x8a1b2c3d is invalid for voice 0x9b2c3d4e',
      'debris_type[0x0]',
      'texture verify failed',
      'Something new, 12',
      'ArchDB::Get(7) failed',
    ]
    const root = modFolder()
    for (const bytes of Object.values(savedAs(lines.map((line) => `${from}${line}\n`).join('')))) {
      write(root, {'local/Freelancer/flspew.txt': bytes})
      expect(run(root, ['log'], {LOCALAPPDATA: path.join(root, 'local')}).stdout).toMatch(
        /^Something new, 12 \(2 times\)\nArchDB::Get\(7\) failed\nRead .* Left out: 5 lines/,
      )
    }
  })

  test('says where it has looked', () => {
    expect(run(modFolder(), ['log'], {LOCALAPPDATA: folderWith()})).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/There is no .*FLSpew.txt/),
    })
  })

  test.runIf(corpus)("names the material of a public bug report's CRC, with no project", () => {
    const root = folderWith({'FLSpew.txt': `${from}NOTICE:General: VMESH: couldnt find material 485249929`})
    expect(run(root, ['log', 'FLSpew.txt', '--base', retail]).stdout).toContain(
      'the material `weapon_1`, in DATA/EQUIPMENT/MODELS/li_equip.mat',
    )
  })
})

describe('mod explain, for a crash', () => {
  test.each([[['common.dll+0x10dea']], [['Common.DLL', '00010dea']], [['common+10DEA']]])(
    '%s finds a silenced line',
    (args) => {
      const root = modFolder(noEquipment)
      expect(run(root, ['check']).status).toBe(0)
      expect(run(root, ['explain', ...args]).stdout).toMatch(
        /^needed-part: .*silenced or in the baseline.*goods.ini.patch.yaml:2/s,
      )
    },
  )

  test('finds what the baseline or mod.yaml hides', () => {
    const files = {
      'src/DATA/EQUIPMENT/goods.ini.patch.yaml': '- add: {Good: {nickname: tea, category: commodity, price: 1}}\n',
    }
    const [baselined, off] = [modFolder(files), modFolder({...files, 'mod.yaml': `${config}rules: {needed-part: off}`})]
    expect(run(baselined, ['explain', 'common.dll+0x10dea']).stdout).toMatch(/In this mod:\n\nerror/)
    run(baselined, ['check', '--update-baseline'])
    for (const root of [baselined, off])
      expect(run(root, ['explain', 'common.dll+0x10dea']).stdout).toMatch(/in the baseline:\n\nerror/)
  })

  test("an offset is its own module's", () => {
    const explained = (crash) => run(folderWith(), ['explain', crash]).stdout
    expect(explained('content.dll+0x490a5')).toMatch(/^encounter-without-formation/)
    expect(explained('server.dll+0x10dea')).toMatch(/^No rule knows this crash/)
  })
})

// On Windows a stand-in must be a real program, and test/exe has that.
describe.skipIf(process.platform === 'win32')('mod play', () => {
  const event = (program, offset) =>
    `<Event><EventData>${[program, '1.0', '', 'Common.dll', '1.0', '0', 'c0000005', offset].map((value) => `<Data>${value}</Data>`).join('')}</EventData></Event>`

  function played(files, game, args = []) {
    const root = modFolder({
      ...files,
      'base/EXE/freelancer.exe': `#!/bin/sh\nlog="$LOCALAPPDATA/Freelancer/FLSpew.txt"\n${game}\n`,
      'local/Freelancer/FLSpew.txt': 'Of the last game\n',
      'bin/wevtutil': `#!/bin/sh\necho '${event('other.exe', '00000001')}${event('Freelancer.exe', '00010dea')}'\n`,
    })
    for (const name of ['base/EXE/freelancer.exe', 'bin/wevtutil']) chmodSync(path.join(root, name), 0o755)
    const env = {
      LOCALAPPDATA: path.join(root, 'local'),
      PATH: path.join(root, 'bin') + path.delimiter + process.env.PATH,
    }
    return {root, ...run(root, ['play', ...args], env)}
  }

  test('installs, starts the game in its folder, and follows its log', () => {
    const game = `printf 'Get(${gate.hash})' > "$log"; sleep 0.5; echo " failed" >> "$log"; echo "trailing references" >> "$log"
      printf -- "$1, $(grep -c ${gate.nickname} ../DATA/UNIVERSE/SYSTEMS/LI01/li01.ini)" >> "$log"`
    const {status, stdout} = played(withGate, game, ['--', '-w'])
    expect([status, stdout.split('follows.\n')[1]]).toEqual([
      0,
      `Get(${gate.hash}) failed\n  ${gate.hash} is [Object] Li01_to_Li05 (Gate), at ${system}:2.\n-w, 1\nThe game has ended. The mod stays installed until \`mod uninstall\`.\n`,
    ])
  })

  test('leads from a crash to its line', () => {
    const {status, stdout} = played(noEquipment, 'exit 5', ['base'])
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/has crashed.*Common.dll\+0x10dea.*goods.ini.patch.yaml:2/s),
    ])
  })

  test('does not call status 1 a crash', () => {
    expect(played(withGate, 'exit 1', []).stdout.split('follows.\n')[1]).toMatch(
      /^The game has ended with status 1.*running already/,
    )
  })

  test('does not start a mod that has errors', () => {
    const {root, status} = played({[system]: '- add: {Object: {nickname: a, archetype: gone}}'}, 'touch started')
    expect([status, existsSync(path.join(root, 'base/EXE/started'))]).toEqual([1, false])
  })

  test('installs nothing where there is no program', () => {
    const root = modFolder(withGate)
    expect([run(root, ['play']).stderr, existsSync(path.join(root, 'base/.modwright'))]).toEqual([
      expect.stringContaining('has no EXE/Freelancer.exe'),
      false,
    ])
  })
})
