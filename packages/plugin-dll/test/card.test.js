import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {remarkRdl} from '../dist/index.js'

const compile = (markdown) => unified().use(remarkParse).use(remarkRdl).processSync(markdown)

test.each([
  ['One\ntwo\n\nThree', '<TEXT>One two</TEXT><PARA/><PARA/><TEXT>Three</TEXT>'],
  [
    'One\\\nTwo  \nThree<br>Four',
    '<TEXT>One</TEXT><PARA/><TEXT>Two</TEXT><PARA/><TEXT>Three</TEXT><PARA/><TEXT>Four</TEXT>',
  ],
  ['**a** *b*', '<TRA bold="true"/><TEXT>a</TEXT><TRA bold="false"/><TEXT> </TEXT><TRA italic="true"/><TEXT>b</TEXT>'],
  [
    '<u>a</u><font color="red" face="2">b</font>',
    '<TRA underline="true"/><TEXT>a</TEXT><TRA underline="false" font="2"/><TRA data="488488704" mask="-256" def="0"/><TEXT>b</TEXT>',
  ],
  ['<center>a</center>\nb', '<JUST loc="center"/><TEXT>a</TEXT><PARA/><JUST loc="left"/><TEXT>b</TEXT>'],
  // 0x1080F000: blue, green and red, above the byte of the other styles.
  ['<font color="#F08010">a</font>', '<TRA data="276885504" mask="-256" def="0"/><TEXT>a</TEXT>'],
  ['<font color="#f00">a</font>', '<TRA color="#FF0000"/><TEXT>a</TEXT>'],
  ['- a\n- b', '<TEXT>- a</TEXT><PARA/><TEXT>- b</TEXT>'],
  ['5% & <NONE> &amp; a < b `c` [d](e)', '<TEXT>5% &amp; &lt;NONE&gt; &amp;amp; a &lt; b `c` [d](e)</TEXT>'],
  ['</TEXT><POP/>', '<TEXT>&lt;/TEXT&gt;&lt;POP/&gt;</TEXT>'],
])('%j', (markdown, runs) => {
  const file = compile(markdown)
  expect([String(file), file.messages]).toEqual([`<RDL><PUSH/>${runs}<PARA/><POP/></RDL>`, []])
})

test.each([
  ['a\n\nb <u>c', '3:3'],
  ['<font color="reed">a</font>', '1:1'],
  ['a</u>', '1:2'],
  ['<font face="0">a</font>', '1:1'],
])('%j is an error at %s', (markdown, place) => {
  expect(compile(markdown).messages.map(({line, column}) => `${line}:${column}`)).toEqual([place])
})
