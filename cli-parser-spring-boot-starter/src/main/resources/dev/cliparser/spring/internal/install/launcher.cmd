@echo off
rem Written by --cli.install. It finds its application by its own place, so the whole prefix may be moved.
rem JAVA_HOME chooses the Java. JAVA_OPTS holds its options.
setlocal EnableExtensions DisableDelayedExpansion
rem A variable of this name would hide the status.
set "ERRORLEVEL="
rem Java reads a variable as Unicode, but its arguments in the code page. Quotes around this would undo the user's own.
set _cli_arguments=%*
call :find_application
set "_cli_temp=%TEMP%\%~n0-%RANDOM%-%RANDOM%-%TIME:~-2%"
if not exist "%_cli_app%\%_cli_name%.jar" goto no_application

set "_cli_java="
for %%f in (java.exe) do set "_cli_java=%%~$PATH:f"
if not defined JAVA_HOME goto check_java
set "_cli_java=%JAVA_HOME:"=%\bin\java.exe"
:check_java
if not exist "%_cli_java%" goto no_java

rem Use the class-data archive, or else record which classes belong in one. The application does the rest.
set "_cli_list=%_cli_app%\classes-0@%RANDOM%%RANDOM%.list"
set _cli_archive="-XX:DumpLoadedClassList=%_cli_list%" "-Dcliparser.list=%_cli_list%"
if exist "%_cli_app%\classes-0.jsa" set _cli_archive=-XX:+VerifySharedSpaces "-XX:SharedArchiveFile=%_cli_app%\classes-0.jsa"
rem A light archive is from a run without a context, and waits for a run with one.
if exist "%_cli_app%\classes-0.jsa" if exist "%_cli_app%\classes-0.light" set _cli_archive=%_cli_archive% -Dcliparser.light=true "-XX:DumpLoadedClassList=%_cli_list%" "-Dcliparser.list=%_cli_list%"
set _cli_options=-Xlog:disable -XX:-PrintWarnings @OPTIONS@ %JAVA_OPTS%
"%_cli_java%" %_cli_archive% %_cli_options% -cp "%_cli_app%\%_cli_name%.jar" dev.cliparser.spring.internal.install.WindowsMain
set _cli_status=%ERRORLEVEL%
if exist "%_cli_list%" del "%_cli_list%" >nul 2>&1
rem To change the installation, the application has made a copy of itself. This file is not read again after that.
if %_cli_status% equ 217 if exist "%_cli_temp%\%_cli_name%.jar" "%TEMP%\cli-parser-copy-1.cmd"
exit /b %_cli_status%

rem Outside a subroutine, this file's path is wrong if its name was typed in quotes.
:find_application
set "_cli_launcher=%~f0"
set "_cli_name=%~n0"
for %%f in ("%~dp0..\lib\%~n0\@RELEASE@") do set "_cli_app=%%~ff"
exit /b

:no_application
echo %~n0: @NO_APPLICATION@ >&2
exit /b 127

:no_java
echo %~n0: @NO_JAVA@ >&2
exit /b 127
