import type {Game} from '@modwright/core/internal'
import {
  extension,
  firstDll,
  guessedKind,
  limitsShape,
  roots,
  startupFile,
  wordsShape,
  worldForGenerators,
  writtenForm,
} from '@modwright/freelancer-model/internal'
import {generators} from '@modwright/freelancer-things'
import {shape} from '@modwright/source/internal'
import {makeAssets} from './assets/tags.ts'
import {isAssetPath} from './formats/asset-source.ts'
import {combineOptions} from './formats/combine-options.ts'
import {knownTags} from './formats/computed-tags.ts'
import {dll} from './formats/dll.ts'
import {isIniPath} from './formats/ini-source.ts'
import {ini} from './formats/ini.ts'
import {sur} from './formats/sur.ts'
import {texts} from './formats/texts.ts'
import {things} from './formats/things.ts'
import {thn} from './formats/thn.ts'
import {utf} from './formats/utf.ts'
import {wav} from './formats/wav.ts'
import {ranges} from './link/assign-ids.ts'
import {checkRelease} from './link/check-release.ts'
import {link} from './link/link.ts'
import {rules} from './rules/index.ts'
import {editorFiles} from './starter/editor-files.ts'
import {starter} from './starter/starter.ts'

const freelancer: Game = {
  markers: [startupFile],
  usualPlaces: {
    registry: {key: 'HKLM\\SOFTWARE\\Microsoft\\Microsoft Games\\Freelancer\\1.0', value: 'AppPath'},
    folders: ['Microsoft Games/Freelancer', 'Freelancer'],
  },
  formats: [ini, thn, dll, texts, things, utf, sur, wav],
  forms: {ini: ['text', 'bini'], thn: ['text', 'bytecode']},
  options: {
    schema: extension,
    limits: limitsShape,
    words: wordsShape,
    routes: shape.oneOf(['auto', 'manual']),
    id_ranges: ranges,
    member: shape.text,
    flmm: shape.oneOf(['edits', 'files']),
    title: shape.text,
    modurl: shape.text,
    savesafe: shape.oneOf(['true', 'false']),
  },
  combineOptions,
  translator: async () => (await import('./translation/translator.ts')).translator,
  importer: async () => (await import('./import/import.ts')).importer,
  rules,
  starter,
  starterOptions: {routes: 'auto', flmm: 'edits'},
  editorFiles,
  modManager: {
    extension: 'flmod',
    pack: async (release, rebuild) => (await import('./flmm/pack.ts')).pack(release, rebuild),
  },
  generation: {
    generators: {...generators, derive: [...(generators.derive ?? []), makeAssets]},
    tags: [...knownTags, 'has', 'line'],
    format: ini,
    takes: (path) => isIniPath(path) || isAssetPath(path),
    declarations: things,
    worldOf: worldForGenerators,
    written: writtenForm,
  },
  roots: (view) => [...roots(view), {path: firstDll, kind: 'resources', place: 0}],
  kindsOfUnreached: (view) => (view.get(startupFile) ? [] : [guessedKind]),
  stopsGame: ({rule, file, severity = 'error'}) =>
    rule === 'missing-file' && severity === 'error' && file?.unit.key === startupFile.toLowerCase(),
  link,
  checkRelease,
}

export default freelancer
