#!/bin/sh
# The command line of the installed desktop app, on Linux and macOS. It is installed under each command's name.
# Electron's program runs as plain Node here, so it needs no display.
self=$0
while [ -L "$self" ]; do
  target=$(readlink "$self")
  case $target in
    /*) self=$target ;;
    *) self=$(dirname "$self")/$target ;;
  esac
done

resources=$(dirname "$self")/..
# The deb and rpm packages also put copies in /usr/bin.
[ -f "$resources/app.asar" ] || resources=/opt/Shearstrip/resources
program=$resources/../shearstrip-desktop
[ -x "$program" ] || program=$resources/../MacOS/Shearstrip

ELECTRON_RUN_AS_NODE=1 exec "$program" "$resources/app.asar.unpacked/out/node/$(basename "$self").mjs" "$@"
