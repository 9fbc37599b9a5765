import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const ASSEMBLY = 'src-core/kernels/assembly/**';

export default defineConfig(
  { ignores: ['out/', 'release/', 'coverage/'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    // Not components: each would rebuild the type checker, taking minutes in all. svelte-check covers their types.
    files: ['{src-core,electron,renderer,build}/**/*.ts'],
    ignores: [ASSEMBLY],
    extends: [typescript.configs.strictTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  svelte.configs.recommended,
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
  },
  { files: ['renderer/**', 'test/**'], languageOptions: { globals: globals.browser } },
  { files: ['build/**', 'test/**', 'docs/**', '*.js'], languageOptions: { globals: globals.node } },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { rules: { eqeqeq: 'error', 'max-lines': ['error', { max: 400, skipBlankLines: true }] } },
);
