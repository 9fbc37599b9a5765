@echo off
rem The command line of the installed desktop app on Windows. It is installed under each command's name.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\..\Shearstrip.exe" "%~dp0..\app.asar.unpacked\out\node\%~n0.mjs" %*
exit /b %errorlevel%
