@echo off
rem Starts an installed ArrayMend with its own Java, or else the one in JAVA_HOME or on the PATH.
setlocal
set "ROOT=%~dp0."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%ROOT%\runtime\bin\java.exe" set "JAVA=%ROOT%\runtime\bin\java"
set VERSION=0
for /f "tokens=2 delims=. " %%V in ('call "%JAVA%" --full-version 2^>nul') do set "VERSION=%%V"
if %VERSION% lss 21 (
  echo error: ArrayMend needs Java 21 or newer. Install it, or set JAVA_HOME to it. 1>&2
  exit /b 1
)
set RUN="%JAVA%" "@%ROOT%\lib\java.options" %ARRAYMEND_OPTS% "-Darraymend.home=%ROOT%" "-Darraymend.launcher=%~f0" "-Darraymend.dropins=%ROOT%\dropins" -cp "%ROOT%\lib\launcher.jar;%ROOT%\lib\equinox.jar" org.arraymend.launcher.Launcher

rem The output is UTF-8, so the console is switched to it for as long.
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "PAGE=%%P"
chcp 65001 <nul >nul
%RUN% command %*
set STATUS=%errorlevel%
chcp %PAGE% <nul >nul
if not %STATUS%==0 exit /b %STATUS%
if not "%~1"=="ide" exit /b 0

rem The command line has checked the arguments, or shown the help.
set REST=
:collect
shift
if "%~1"=="-h" exit /b 0
if "%~1"=="--help" exit /b 0
if "%~1"=="--sirius" (
  set REST=--workspace "%USERPROFILE%\ArrayMend-Sirius" %REST%
  goto collect
)
if not "%~1"=="" (
  set REST=%REST% "%~1"
  goto collect
)
%RUN% workbench %REST%
exit /b %errorlevel%
