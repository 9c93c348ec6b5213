@echo off
rem Starts Permitta: the workbench with no arguments or with a file, otherwise the command line.
rem   PERMITTA_JAVA_OPTS   options for Java, such as -Xmx4g
rem   PERMITTA_HOME        the per-user folder, by default .permitta in the user's profile
setlocal
set "FOUND="
if defined JAVA_HOME call :try "%JAVA_HOME%"
for /f "delims=" %%J in ('where java.exe 2^>nul') do call :try "%%~dpJ.."
for /d %%J in ("%ProgramFiles%\Eclipse Adoptium\*" "%ProgramFiles%\Java\*" "%ProgramFiles%\Microsoft\jdk*") do call :try "%%~J"
if not defined FOUND (
    echo permitta: Java 21 or newer was not found. Install it, for example Eclipse Temurin, or set JAVA_HOME to it. 1>&2
    exit /b 1
)
"%FOUND%\bin\java.exe" --enable-native-access=ALL-UNNAMED %PERMITTA_JAVA_OPTS% -cp "%~dp0lib\launcher.jar;%~dp0lib\equinox.jar" org.permitta.launcher.internal.Main %*
exit /b %ERRORLEVEL%

:try
if defined FOUND exit /b
if not exist "%~1\release" exit /b
for /f "usebackq tokens=1,2 delims==" %%A in ("%~1\release") do if "%%A"=="JAVA_VERSION" (
    for /f "delims=.-" %%V in ("%%~B") do if %%V GEQ 21 set "FOUND=%~1"
)
exit /b
