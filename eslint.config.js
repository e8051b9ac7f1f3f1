import js from '@eslint/js'
import {defineConfig} from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

const plugins = ['plugin-ini', 'plugin-bini', 'plugin-dll', 'plugin-thn', 'plugin-utf']

// The import table of docs/architecture.md.
const mayImport = {
  source: [],
  core: ['source'],
  'plugin-ini': ['source'],
  'plugin-bini': ['source', 'plugin-ini'],
  'plugin-dll': ['source'],
  'plugin-thn': ['source'],
  'plugin-utf': ['source'],
  'freelancer-model': ['source', 'core', ...plugins],
  'freelancer-things': ['core', 'freelancer-model'],
  'game-freelancer': ['source', 'core', 'freelancer-model', 'freelancer-things', ...plugins],
  'game-iwar2': ['source', 'core', ...plugins],
  'game-creatures': ['source', 'core', ...plugins],
  deploy: ['source', 'core'],
  explorer: ['source', 'core', 'game-freelancer'],
  'language-server': ['source', 'core', 'game-freelancer'],
  vscode: [],
  cli: ['source', 'core', 'deploy', 'game-freelancer', 'game-iwar2', 'game-creatures', 'explorer', 'language-server'],
}

function importTable(name, allowed) {
  const others = Object.keys(mayImport).filter((other) => other !== name)
  // Our own generators have no door that a stranger's plugin lacks.
  const entries = name === 'freelancer-things' ? '' : '(.atlas)?(.internal(.[a-z]+)?)?'
  const byName = allowed.length > 0 ? `^@modwright.(?!(${allowed.join('|')})${entries}$)` : '^@modwright.'
  const byPath = `^[.].*\\W(${others.join('|')})\\W(src|dist)\\W`
  const message = `${name} may import only: ${allowed.join(', ') || 'no other package'}.`
  return {
    files: [`packages/${name}/{src,page}/**/*.{ts,tsx}`],
    rules: {
      'no-restricted-imports': ['error', {patterns: [byName, byPath].map((regex) => ({regex, message}))}],
      'no-restricted-syntax': [
        'error',
        ...[byName, byPath].map((regex) => ({selector: `ImportExpression[source.value=/${regex}/]`, message})),
      ],
    },
  }
}

export default defineConfig(
  {ignores: ['**/dist/', '**/.mod/', '**/.turbo/']},
  js.configs.recommended,
  tseslint.configs.strict,
  {languageOptions: {globals: globals.node}, rules: {'no-control-regex': 'off'}},
  {
    files: ['packages/*/{src,page}/**/*.{ts,tsx}'],
    rules: {'@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}]},
  },
  Object.entries(mayImport).map(([name, allowed]) => importTable(name, allowed)),
)
