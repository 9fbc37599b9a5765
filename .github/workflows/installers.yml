# Builds the installers, installs them, and runs the installed app's self-test.
# This workflow has never been run. The installers are not signed.
name: Installers

on:
  workflow_dispatch:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  installers:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-15, windows-2025]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm

      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y rpm xvfb
      - run: npm ci
      - run: npm run package

      - name: Install and test on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get install -y ./release/*.deb
          xvfb-run -a shearstrip-desktop --self-test
          shearstrip demo "$RUNNER_TEMP/example"

      - name: Install and test on macOS
        if: runner.os == 'macOS'
        run: |
          hdiutil attach release/*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/disk"
          cp -R "$RUNNER_TEMP/disk/Shearstrip.app" /Applications/
          /Applications/Shearstrip.app/Contents/MacOS/Shearstrip --self-test
          /Applications/Shearstrip.app/Contents/Resources/bin/shearstrip demo "$RUNNER_TEMP/example"

      - name: Install and test on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process (Get-Item release/*.exe).FullName '/S' -Wait
          $app = "$env:ProgramFiles\Shearstrip"
          $test = Start-Process "$app\Shearstrip.exe" '--self-test' -Wait -PassThru -RedirectStandardOutput self-test.txt
          Get-Content self-test.txt
          if ($test.ExitCode -ne 0) { exit 1 }
          & "$app\resources\bin\shearstrip.cmd" demo "$env:RUNNER_TEMP\example"

      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ matrix.os }}
          path: |
            release/*.deb
            release/*.rpm
            release/*.dmg
            release/*.exe
          if-no-files-found: error
