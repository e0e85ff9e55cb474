@echo off
rem Runs the fkso.jar beside this script, with the Java of JAVA_HOME or the PATH, and JAVA_OPTS.
setlocal DisableDelayedExpansion

set "FKSO_JAVA=java.exe"
if defined JAVA_HOME set "FKSO_JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%FKSO_JAVA%" -version >nul 2>&1
if errorlevel 1 goto nojava

rem As arguments of java.exe, patterns would be expanded and letters outside the code page lost.
set FKSO_CMD_ARGUMENTS=%*
"%FKSO_JAVA%" -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr -XX:MaxRAMPercentage=70 -XX:MaxInlineLevel=6 -XX:FreqInlineSize=120 -XX:InlineSmallCode=1000 %JAVA_OPTS% -jar "%~dp0fkso.jar"
exit /b %ERRORLEVEL%

:nojava
>&2 echo fkso: cannot run "%FKSO_JAVA%". Install Java 17 or newer, and put it on the PATH or in JAVA_HOME.
exit /b 1
