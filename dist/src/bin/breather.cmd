@echo off
rem Starts Breather from the installation that this file belongs to.
setlocal DisableDelayedExpansion
for %%H in ("%~dp0..") do set "BREATHER_HOME=%%~fH"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 goto missing
rem Only Java 17 and later have this package.
"%JAVA%" --describe-module java.base 2>nul | findstr /c:"exports java.util.random" >nul
if errorlevel 1 goto old

rem cmd drops a caret outside quotes. With the quotes in hand, Breather can warn of that.
set BREATHER_CMD_ARGUMENTS=%*
"%JAVA%" "@%BREATHER_HOME%\conf\jvm.options" "@%BREATHER_HOME%\conf\kernels.options" "-Dbreather.home=%BREATHER_HOME%" %JAVA_OPTS% -p "%BREATHER_HOME%\lib" -m dev.breather.runner/dev.breather.runner.cli.Main %*
exit /b %errorlevel%

:missing
echo error: Java was not found; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 2

:old
echo error: this Java is too old; Breather needs Java 17 or later, so install one or set JAVA_HOME 1>&2
exit /b 2
