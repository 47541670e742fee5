@echo off
rem Opens a survey's pages in the browser: the folder dropped on this file, or ambientvib-survey in the home folder.
if not exist "%~dp0ambientvib.exe" goto packed
if "%~1"=="" "%~dp0ambientvib.exe" serve --open "%USERPROFILE%\ambientvib-survey"
if not "%~1"=="" "%~dp0ambientvib.exe" serve --open %*
rem The window stays open on an error, so that it can be read.
if errorlevel 1 pause
exit /b

:packed
echo ambientvib.exe is not beside this file. Unpack the whole archive first: right-click it and choose Extract All.
pause
exit /b 2
