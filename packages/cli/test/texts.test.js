import {execFileSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {folderWith, under, write} from '../../../test/folders.js'
import {card, readDll, readIni, readScene} from '../../../test/formats.js'
import {config, modFolder, run} from '../../../test/mods.js'
import {smallGame} from '../../../test/small-game.js'

const json = (root, ...args) => JSON.parse(run(root, [...args, '--format', 'json']).stdout)
const read = (root, name) => readFileSync(path.join(root, name))

describe('mod convert', () => {
  function through(files, ...names) {
    const root = folderWith(files)
    for (const [index, name] of names.slice(1).entries())
      expect(run(root, ['convert', names[index], name]).status, name).toBe(0)
    return names.map((name) => read(root, name))
  }

  test('an INI file goes through every form', () => {
    const [first, bini, , last] = through(
      {'a.ini': '[A]\nnickname = 007\nx = 1, 0.5,\nflag'},
      'a.ini',
      'b.ini',
      'c.yaml',
      'd.ini',
    )
    expect([String(bini).slice(0, 4), readIni(last)]).toEqual(['BINI', readIni(first)])
  })

  test('a scene does', () => {
    const lua = 'entities = {{type = CAMERA, up = "Y"; 1}}\nevents = {{0, SET_CAMERA, {"1"}}}'
    const [first, compiled, , last] = through({'a.thn': lua}, 'a.thn', 'b.thn', 'c.thn.yaml', 'd.thn')
    expect([compiled[0], readScene(last)]).toEqual([0x1b, readScene(first)])
  })

  test('texts do, with the slot that freelancer.ini gives the DLL', () => {
    const [first, flie, , , last] = through(smallGame, 'EXE/texts.dll', 'a.xml', 'b.frc', 'c.yaml', 'd.dll')
    expect([String(flie).split('\r\n').slice(0, 3), readDll(last)]).toEqual([
      ['65537', 'NAME', 'Fort Bush'],
      readDll(first),
    ])
  })

  test('a masked .fl is unmasked', () => {
    expect(String(through({'a.fl': Buffer.from('FLS1\x9c\xa7\xad', 'latin1')}, 'a.fl', 'b.fl')[1])).toBe('[A]')
  })

  test('bad input has a position, and writes nothing', () => {
    expect(json(folderWith({'a.ini': 'BINI\x01'}), 'convert', 'a.ini', 'b.ini')).toMatchObject({
      messages: [{file: 'a.ini', offset: 5}],
      written: [],
    })
  })
})

test('infocards.txt and .frc are sources as they stand', () => {
  const root = modFolder({
    'src/SERVICE/my-infocards.txt': '20\nNAME\nFine',
    'src/text/more.frc': 'S 131073 More',
    'src/a.text.yaml': 'a: Own',
  })
  expect(json(root, 'build')).toMatchObject({
    messages: [],
    written: ['EXE/freelancer.ini', 'EXE/kestrel.dll', 'EXE/more.dll', 'EXE/resources.dll'],
  })
  expect(readIni(read(root, 'dist/EXE/freelancer.ini'))[0].slice(2)).toEqual([
    ['DLL', 'more.dll'],
    ['DLL', 'kestrel.dll'],
  ])
  expect([readDll(read(root, 'dist/EXE/resources.dll')).name, readDll(read(root, 'dist/EXE/more.dll')).name]).toEqual([
    {1: 'placeholder', 20: 'Fine'},
    {1: 'More'},
  ])
})

describe('mod text', () => {
  const words = {'src/a.text.yaml': '65537: Fort Kestrel\nnew: !card "**Brand** new"'}

  test('diff shows what the mod changes and adds', () => {
    expect(json(modFolder(words), 'text', 'diff')).toMatchObject({
      unchanged: 8,
      changed: [{id: 65537, before: 'Fort Bush', after: 'Fort Kestrel'}],
      new: [{id: 131073}],
    })
  })

  test('search finds words as they are shown, and who uses an id', () => {
    const root = modFolder(words)
    expect(json(root, 'text', 'search', 'brand new').texts).toMatchObject([
      {text: 'Brand new', html: '<p><b>Brand</b> new</p>'},
    ])
    expect(json(root, 'text', 'search', '65537').texts[0].users).toEqual([
      'DATA/UNIVERSE/universe.ini:4',
      'DATA/UNIVERSE/SYSTEMS/LI01/li01.ini:27',
    ])
  })

  test('an install is exported with no project, and an edited export is compared with it', () => {
    const root = folderWith(under('game', smallGame))
    const {stdout} = run(root, ['text', 'export', '--base', 'game'])
    expect(stdout).toContain(`65600\r\nINFOCARD\r\n${card('Outside')}\r\n`)
    write(root, {'edited.txt': stdout.replace('Outside', 'Outer')})
    expect(run(path.join(root, 'game'), ['text', 'diff', '../edited.txt']).stdout).toBe(
      'changed infocard 65600\n- Outside\n+ Outer\n\n8 unchanged, 1 changed, 0 new.\n',
    )
  })
})

describe('ids in a team', () => {
  const idsIn = (root) => String(read(root, 'mod.lock')).split('ids:\n')[1]

  function mergedBranches(memberOf) {
    const root = folderWith(under('base', smallGame))
    const git = (...args) =>
      execFileSync(
        'git',
        ['-c', 'user.name=t', '-c', 'user.email=t@example.com', '-c', 'commit.gpgsign=false', ...args],
        {cwd: root, stdio: 'pipe'},
      )
    const commit = () => [git('add', '-A'), git('commit', '-m', 'x')]
    run(root, ['init'])
    write(root, {
      'src/DATA': null,
      'src/.keep': '',
      'mod.yaml': `${config}id_ranges: {ann: [100, 199], bo: [200, 299]}`,
    })
    git('init', '-b', 'main')
    commit()
    for (const name of ['ann', 'bo']) {
      git('checkout', '-b', name, 'main')
      write(root, {[`src/${name}.text.yaml`]: `${name}: Text`, 'mod.local.yaml': memberOf(name)})
      run(root, ['build'])
      commit()
    }
    git('merge', 'ann', '-m', 'x')
    return root
  }

  test('two members both add texts, and the merge builds', () => {
    expect(
      json(
        mergedBranches((name) => `member: ${name}`),
        'build',
        '--frozen',
      ).messages,
    ).toEqual([])
  })

  test('with no ranges they clash, and one command mends it', () => {
    const root = mergedBranches(() => '')
    expect(json(root, 'build').messages).toMatchObject([
      {rule: 'invalid-lock', message: expect.stringContaining('mod ids mend')},
    ])
    run(root, ['ids', 'mend', 'ann'])
    expect([run(root, ['build']).status, idsIn(root)]).toEqual([0, '  ann: 131073\n  bo: 131074\n'])
  })

  test('a renamed thing keeps its id', () => {
    const source = (nickname) => ({'src/DATA/a.ini.yaml': `- A: {nickname: ${nickname}, text: !name Text}`})
    const root = modFolder(source('old'))
    run(root, ['build'])
    run(write(root, source('New')), ['build'])
    run(root, ['ids', 'rename', 'old', 'New'])
    expect(idsIn(root)).toBe('  A/new/text: 131073\n  A/old/text: 131074\n')
  })
})
