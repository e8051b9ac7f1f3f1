import {expect, test} from 'vitest'
import {readDll, readIni, savedAs} from '../../../test/formats.js'
import {brief, modWith} from '../../../test/mods.js'

const template = `
- each: ./guns.csv
  make:
    - add:
        Scanner:
          nickname: ks_$(id)
          ids_name: !name $(title)
          range: $(range)
`
const modFor = (csv) =>
  modWith({'src/DATA/EQUIPMENT/equip.ini.patch.yaml': template, 'src/DATA/EQUIPMENT/guns.csv': csv})
const plain = 'id,title,range\na,"Café, ""Mk I""",1500.5\nb,B,\n'

test.each([
  ...Object.entries(savedAs(plain)),
  ['Excel in Germany', '\ufeffID;Title;Range\r\na;"Café, ""Mk I""";1500,5\r\n;;\r\nb;B;\r\n'],
  ['Google Sheets in France', 'id,title,range\na,"Café, ""Mk I""","1\u202f500,5"\nb,B,'],
  ['tabs, with grouped digits', 'id\ttitle\trange\na\t"Café, ""Mk I"""\t1,500.5\nb\tB'],
  ['a title and a `sep` line', 'sep=;\nOur guns;;\n\n id ; title ; range\na;"Café, ""Mk I""";1.500,5\nb;B;\n'],
])('a table saved as %s', async (_, csv) => {
  const mod = modFor(csv)
  const result = await mod.build()
  expect([brief(result), result.written]).toEqual([
    [],
    ['DATA/EQUIPMENT/equip.ini', 'EXE/freelancer.ini', 'EXE/kestrel.dll'],
  ])
  expect(readIni(mod.read('dist/DATA/EQUIPMENT/equip.ini')).slice(-2)).toEqual([
    ['Scanner', ['nickname', 'ks_a'], ['ids_name', '131073'], ['range', '1500.5']],
    ['Scanner', ['nickname', 'ks_b'], ['ids_name', '131074']],
  ])
  expect(readDll(mod.read('dist/EXE/kestrel.dll')).name[1]).toBe('Café, "Mk I"')
})

test.each([
  ['id,title,range\na,A,1\nb,B,1O0', 'value-type guns.csv:3:5'],
  ['id,title,range\na,A,"1,500"', 'invalid-source guns.csv:2:5'],
  ['id;title;range\na;A;1.500', 'invalid-source guns.csv:2:5'],
  ['id,title,range\na,A,1,5', 'invalid-source guns.csv:2:7'],
  ['id,title,range\na,"A,1', 'invalid-source guns.csv:2:3'],
  ['id,title,rnage\na,A,1\nb,B,2', 'invalid-source equip.ini.patch.yaml:8:18'],
])('%j is blamed on its cell', async (csv, message) => {
  expect(brief(await modFor(csv).check())).toEqual([message])
})
