// The installers. `npm run package` builds this system's into release/; `npm run check:package` checks the layout.

const COMMANDS = ['shearstrip', 'mctshift'];
const LAUNCHER = 'build/launchers/launcher';

const shellLaunchers = COMMANDS.map((name) => ({ from: `${LAUNCHER}.sh`, to: `bin/${name}` }));
const windowsLaunchers = COMMANDS.map((name) => ({ from: `${LAUNCHER}.cmd`, to: `bin/${name}.cmd` }));
const launchersOnPath = { fpm: COMMANDS.map((name) => `${LAUNCHER}.sh=/usr/bin/${name}`) };

/**
 * @param {string} ext
 * @param {string} name
 * @param {string} mimeType
 * @returns {import('electron-builder').FileAssociation}
 */
const dataFile = (ext, name, mimeType) => ({
  ext,
  name,
  description: name,
  mimeType,
  role: 'Viewer',
  rank: 'Alternate',
});

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'org.shearstrip.workbench',
  directories: { output: 'release', buildResources: 'build' },
  artifactName: '${name}-${version}-${os}-${arch}.${ext}',
  icon: 'resources/icon.png',
  publish: null,

  // better-sqlite3 brings Node-API binaries, which suit Electron as they are. Every other library is in the bundles.
  npmRebuild: false,
  files: [
    'out/{electron,node,renderer,wasm}/**',
    'out/third-party-licences.txt',
    'resources/**',
    '!node_modules/!(better-sqlite3)/**',
    '!node_modules/better-sqlite3/{deps,src}/**',
    '!node_modules/better-sqlite3/prebuilds/!(${platform}-${arch}.node)',
  ],
  // Workers and the command line run outside the archive, and `serve` needs the page and the catalog beside them.
  asarUnpack: ['out/{node,renderer,wasm}/**', 'node_modules/better-sqlite3/**'],

  electronFuses: {
    // The command line needs it.
    runAsNode: true,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    grantFileProtocolExtraPrivileges: false,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
    // Flipping fuses spoils the signature without which Apple silicon runs nothing.
    resetAdHocDarwinSignature: true,
  },

  fileAssociations: [
    {
      ext: 'shearstrip',
      name: 'Shearstrip project',
      description: 'Shearstrip project',
      mimeType: 'application/x-shearstrip-project',
    },
    dataFile('sgy', 'SEG-Y traces', 'application/x-segy'),
    dataFile('segy', 'SEG-Y traces', 'application/x-segy'),
    dataFile('su', 'Seismic Unix traces', 'application/x-seismic-unix'),
  ],

  linux: {
    // No AppImage: its desktop entry turns the sandbox off.
    target: ['deb', 'rpm'],
    // `shearstrip` is the command line.
    executableName: 'shearstrip-desktop',
    category: 'Science;Geology',
    synopsis: 'Shear-wave splitting workbench',
    maintainer: 'Shearstrip',
    extraResources: shellLaunchers,
  },
  deb: launchersOnPath,
  rpm: launchersOnPath,
  mac: { target: 'dmg', category: 'public.app-category.education', extraResources: shellLaunchers },
  win: { target: 'nsis', extraResources: windowsLaunchers },
  // File associations need an installation for the whole machine.
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },
};
